/** States one or more stocks as one model, with what links them: shared parameters, correlated errors, sums and samples. */
@NullMarked
package sam.core.internal.joint;

import org.jspecify.annotations.NullMarked;
