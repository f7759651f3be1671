/** Reads tables with a header, as spreadsheets, R and pandas save them. */
@NullMarked
package sam.io.internal.data.headed;

import org.jspecify.annotations.NullMarked;
