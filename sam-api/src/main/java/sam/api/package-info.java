/** Values that every part of the framework shares. */
@NullMarked
package sam.api;

import org.jspecify.annotations.NullMarked;
