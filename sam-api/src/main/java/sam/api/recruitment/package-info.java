/** The extension point for recruitment. */
@NullMarked
package sam.api.recruitment;

import org.jspecify.annotations.NullMarked;
