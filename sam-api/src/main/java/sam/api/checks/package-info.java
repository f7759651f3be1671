/** The checks of a stock's data, which the readers and the fit share. */
@NullMarked
package sam.api.checks;

import org.jspecify.annotations.NullMarked;
