/** The extension point for the process of fishing mortality. */
@NullMarked
package sam.api.fishing;

import org.jspecify.annotations.NullMarked;
