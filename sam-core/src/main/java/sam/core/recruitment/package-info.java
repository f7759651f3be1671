/** The standard recruitment models. */
@NullMarked
package sam.core.recruitment;

import org.jspecify.annotations.NullMarked;
