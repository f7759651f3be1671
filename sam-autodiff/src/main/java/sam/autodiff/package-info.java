/** Fits models with latent variables by the Laplace approximation, with exact derivatives of traced code. */
@NullMarked
package sam.autodiff;

import org.jspecify.annotations.NullMarked;
