/** Finds, reads, checks and writes a stock's data files. */
@NullMarked
package sam.io.internal.data;

import org.jspecify.annotations.NullMarked;
