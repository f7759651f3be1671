/** Writes immutable values as bytes, and rebuilds them exactly in another process of the same build. */
@NullMarked
package sam.diagnostics.internal.wire;

import org.jspecify.annotations.NullMarked;
