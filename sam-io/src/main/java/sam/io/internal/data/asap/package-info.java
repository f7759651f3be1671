/** Reads the input file of ASAP 3. */
@NullMarked
package sam.io.internal.data.asap;

import org.jspecify.annotations.NullMarked;
