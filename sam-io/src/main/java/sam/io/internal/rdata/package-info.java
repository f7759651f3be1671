/** Reads the files that R's {@code save} and {@code saveRDS} write. It knows nothing about fish, and evaluates nothing. */
@NullMarked
package sam.io.internal.rdata;

import org.jspecify.annotations.NullMarked;
