/** Reads models from their files, and writes result folders. */
@NullMarked
package sam.io;

import org.jspecify.annotations.NullMarked;
