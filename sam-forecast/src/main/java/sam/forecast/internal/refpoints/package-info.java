/** Finds the reference points of a stock, and of several stocks' total. */
@NullMarked
package sam.forecast.internal.refpoints;

import org.jspecify.annotations.NullMarked;
