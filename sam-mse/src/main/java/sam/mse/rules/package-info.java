/** The standard harvest rules. */
@NullMarked
package sam.mse.rules;

import org.jspecify.annotations.NullMarked;
