/** Results in the forms that ICES asks for. */
@NullMarked
package sam.io.internal.export;

import org.jspecify.annotations.NullMarked;
