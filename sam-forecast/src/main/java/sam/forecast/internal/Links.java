package sam.forecast.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import sam.api.distribution.Correlation;
import sam.autodiff.Var;

/**
 * What ties the futures of the stocks of one fit together. A stock is known by its position.
 *
 * @param leaders for each catch fleet whose F follows another's, that other. The follower's first states are the leader's
 * @param summed the groups of stocks that are observed as sums; no stock is in two
 */
public record Links(List<Block> blocks, Map<CatchFleet, CatchFleet> leaders, List<Set<Integer>> summed) {
    static final Links NONE = new Links(List.of(), Map.of(), List.of());

    /** One catch fleet of one stock. */
    public record CatchFleet(int stock, String name) {}

    /**
     * The errors in log N of one stock at one age.
     *
     * @param lag errors go together where their years less their lags are equal
     * @param fitted the standardised errors of the model's own years, as expressions of the fit
     */
    public record Slot(int stock, int age, int lag, Map<Integer, Var> fitted) {}

    /**
     * Normal errors that are correlated.
     *
     * @param correlation over the slots, in constants
     */
    public record Block(List<Slot> slots, Correlation correlation) {}
}
