/** The numerical routines that the analyses share. */
@NullMarked
package sam.api.numeric;

import org.jspecify.annotations.NullMarked;
