/** The expression graph and its primitives. Not public API. */
@NullMarked
package sam.autodiff.internal.graph;

import org.jspecify.annotations.NullMarked;
