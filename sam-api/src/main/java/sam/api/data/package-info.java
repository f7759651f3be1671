/** A stock's data: fleets and tables by year and age. */
@NullMarked
package sam.api.data;

import org.jspecify.annotations.NullMarked;
