/** The no-U-turn sampler, and the coordinates that it runs in. Not public API. */
@NullMarked
package sam.autodiff.internal.sample;

import org.jspecify.annotations.NullMarked;
