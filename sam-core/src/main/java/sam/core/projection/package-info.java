/** A fitted model, run on with more years. Forecasts, reference points and the true stocks of an evaluation all follow from it. */
@NullMarked
package sam.core.projection;

import org.jspecify.annotations.NullMarked;
