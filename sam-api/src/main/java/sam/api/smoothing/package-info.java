/** The extension point for smoothing over age. */
@NullMarked
package sam.api.smoothing;

import org.jspecify.annotations.NullMarked;
