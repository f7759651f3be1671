/** The numerical routines that the analyses share. */
@NullMarked
package sam.core.numeric;

import org.jspecify.annotations.NullMarked;
