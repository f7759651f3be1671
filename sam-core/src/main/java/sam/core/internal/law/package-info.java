/** Distributions, and the two readings of a model's statements: as a likelihood and as a simulation. Not public API. */
@NullMarked
package sam.core.internal.law;

import org.jspecify.annotations.NullMarked;
