/** Writes result folders, and replaces them safely. */
@NullMarked
package sam.io.internal.result;

import org.jspecify.annotations.NullMarked;
