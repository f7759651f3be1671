/** Minimises the objective within bounds, and judges the point that it reaches. Not public API. */
@NullMarked
package sam.autodiff.internal.optimise;

import org.jspecify.annotations.NullMarked;
