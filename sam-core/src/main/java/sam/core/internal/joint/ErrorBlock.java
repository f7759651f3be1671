package sam.core.internal.joint;

import java.util.List;
import sam.api.distribution.Correlation;

/**
 * The process errors of several stocks that are correlated with each other, and with no others.
 *
 * @param slots in the model's order of stocks
 * @param correlation over the slots
 */
public record ErrorBlock(List<Slot> slots, Correlation correlation, String place) {
    /**
     * The errors in log N of one stock at one age.
     *
     * @param lag errors go together where their years less their lags are equal
     */
    public record Slot(String stock, int age, int lag) {}
}
