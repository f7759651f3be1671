/** The tables of each diagnostic, as its command writes them. */
@NullMarked
package sam.diagnostics.tables;

import org.jspecify.annotations.NullMarked;
