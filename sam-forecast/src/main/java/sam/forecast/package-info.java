/** Forecasts of a fitted stock under catch scenarios, and the advice that follows from them. */
@NullMarked
package sam.forecast;

import org.jspecify.annotations.NullMarked;
