/** The catalogue of components. Not public API. */
@NullMarked
package sam.core.internal;

import org.jspecify.annotations.NullMarked;
