/** The forecast of a joint fit. */
@NullMarked
package sam.multistock.internal.advice;

import org.jspecify.annotations.NullMarked;
