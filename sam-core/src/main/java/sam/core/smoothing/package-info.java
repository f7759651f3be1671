/** The standard age smoothers, which have no penalties. */
@NullMarked
package sam.core.smoothing;

import org.jspecify.annotations.NullMarked;
