/** The model as a proper posterior, for the sampler. Not public API. */
@NullMarked
package sam.core.internal.sample;

import org.jspecify.annotations.NullMarked;
