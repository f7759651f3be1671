/** The Laplace approximation and its exact gradient. Not public API. */
@NullMarked
package sam.autodiff.internal.laplace;

import org.jspecify.annotations.NullMarked;
