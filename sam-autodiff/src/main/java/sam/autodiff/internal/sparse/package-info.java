/** Sparse Cholesky factorisation in 4 by 4 blocks, with the selected inverse. Not public API. */
@NullMarked
package sam.autodiff.internal.sparse;

import org.jspecify.annotations.NullMarked;
