/** Fits several stocks in one model (Albertsen et al. 2018). */
@NullMarked
package sam.multistock;

import org.jspecify.annotations.NullMarked;
