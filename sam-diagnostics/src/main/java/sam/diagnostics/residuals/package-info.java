/** One-step-ahead residuals, process residuals, and tests of whether they look like noise. */
@NullMarked
package sam.diagnostics.residuals;

import org.jspecify.annotations.NullMarked;
