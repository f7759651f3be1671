/** Finds a stock's data files, makes a checked stock of what their readers give, and writes one back. */
@NullMarked
package sam.io.internal.stock;

import org.jspecify.annotations.NullMarked;
