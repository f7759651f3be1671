/** Reads the index file of the VPA suite, which lists a stock's files. */
@NullMarked
package sam.io.internal.data.vpa;

import org.jspecify.annotations.NullMarked;
