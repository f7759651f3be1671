/** Management strategy evaluation: harvest rules in a closed loop with the assessment. Start at {@link sam.mse.Mse}. */
@NullMarked
package sam.mse;

import org.jspecify.annotations.NullMarked;
