/** Penalised splines over age, and an F process made of them. */
@NullMarked
package sam.splines;

import org.jspecify.annotations.NullMarked;
