/** The diagnostics of a joint fit: refits, residuals and comparison. */
@NullMarked
package sam.multistock.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
