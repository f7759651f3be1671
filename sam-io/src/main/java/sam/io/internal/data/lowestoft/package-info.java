/** Reads Lowestoft tables and survey files. */
@NullMarked
package sam.io.internal.data.lowestoft;

import org.jspecify.annotations.NullMarked;
