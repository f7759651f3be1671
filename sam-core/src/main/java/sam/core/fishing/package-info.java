/** The standard processes of fishing mortality. */
@NullMarked
package sam.core.fishing;

import org.jspecify.annotations.NullMarked;
