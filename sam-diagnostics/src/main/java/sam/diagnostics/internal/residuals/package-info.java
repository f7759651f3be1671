/** Finds and tests the residuals of any model that can be stated again. */
@NullMarked
package sam.diagnostics.internal.residuals;

import org.jspecify.annotations.NullMarked;
