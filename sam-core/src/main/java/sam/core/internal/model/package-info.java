/** States the stock's model, part by part. Not public API. */
@NullMarked
package sam.core.internal.model;

import org.jspecify.annotations.NullMarked;
