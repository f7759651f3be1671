/** Writes Word documents and workbooks as Office Open XML (ECMA-376). Word refuses elements that are out of the schema's order. */
@NullMarked
package sam.io.internal.office;

import org.jspecify.annotations.NullMarked;
