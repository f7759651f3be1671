/** Compiles a joint density into vector kernels that give its derivatives to third order. Not public API. */
@NullMarked
package sam.autodiff.internal.kernel;

import org.jspecify.annotations.NullMarked;
