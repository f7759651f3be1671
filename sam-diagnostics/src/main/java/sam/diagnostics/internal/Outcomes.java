package sam.diagnostics.internal;

import java.util.ArrayList;
import java.util.List;
import sam.core.FittedModel;
import sam.diagnostics.Outcome;

/** The outcomes of refits. Each holds every stock's values and then any total's, each part after its length. */
public final class Outcomes {
    private Outcomes() {}

    /** Takes the refit's verdict, and those of its warnings that its parent has not. */
    public static Outcome of(List<List<Double>> parts, FittedModel refit, FittedModel parent) {
        List<Double> values = new ArrayList<>();
        for (List<Double> part : parts) {
            values.add((double) part.size());
            values.addAll(part);
        }
        return new Outcome(values, refit.failure()).withWarnings(refit, parent);
    }

    /** One part, with the verdict of the whole. */
    public static Outcome part(Outcome outcome, int place) {
        List<Double> rest = outcome.values();
        List<Double> own = List.of();
        for (int i = 0; i <= place && !rest.isEmpty(); i++) {
            own = rest.subList(1, 1 + rest.get(0).intValue());
            rest = rest.subList(1 + own.size(), rest.size());
        }
        return new Outcome(own, outcome.failure(), outcome.warnings());
    }

    /** That part of each outcome. */
    public static List<Outcome> part(List<Outcome> outcomes, int place) {
        return outcomes.stream().map(outcome -> part(outcome, place)).toList();
    }
}
