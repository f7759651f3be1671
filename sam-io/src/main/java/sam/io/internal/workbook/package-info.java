/** Reads an xlsx workbook as comma-separated text. */
@NullMarked
package sam.io.internal.workbook;

import org.jspecify.annotations.NullMarked;
