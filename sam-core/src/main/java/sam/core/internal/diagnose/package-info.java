/** States a fitted model again, for its residuals and for its estimates' slopes in the data. */
@NullMarked
package sam.core.internal.diagnose;

import org.jspecify.annotations.NullMarked;
