/** The standard observation variance, and what aggregated indices can measure. */
@NullMarked
package sam.core.observation;

import org.jspecify.annotations.NullMarked;
