/** Fits a joint model, and reads its results. */
@NullMarked
package sam.multistock.internal.fit;

import org.jspecify.annotations.NullMarked;
