/** Decodes users' text files. */
@NullMarked
package sam.io.internal.text;

import org.jspecify.annotations.NullMarked;
