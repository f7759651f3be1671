/** The commands, and all that they print. */
@NullMarked
package sam.cli;

import org.jspecify.annotations.NullMarked;
