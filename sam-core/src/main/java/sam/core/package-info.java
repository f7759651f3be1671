/** The entry point for fitting. */
@NullMarked
package sam.core;

import org.jspecify.annotations.NullMarked;
