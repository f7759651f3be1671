/** Diagnostics of a fit. None changes the fit that it is given. */
@NullMarked
package sam.diagnostics;

import org.jspecify.annotations.NullMarked;
