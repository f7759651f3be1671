/** Fits a stated model and reads its results. Not public API. */
@NullMarked
package sam.core.internal.fit;

import org.jspecify.annotations.NullMarked;
