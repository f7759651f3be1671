package sam.mse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.result.ResultTable;
import sam.api.settings.MseKeys;
import sam.api.settings.MseSettings;
import sam.core.projection.ChosenRule;

/** Halves its way to the highest multiple of a step that is precautionary as a rule's target F. It takes the risk to rise with F. */
final class TargetSearch {
    private static final double ACCEPTED_RISK = 0.05;

    private final String rule;
    private final BigDecimal step;
    private final Optional<String> period;
    private final Map<Integer, Performance> trials = new TreeMap<>();

    /** In steps: the highest F that is known to be precautionary or else 0, and the lowest that is known not to be or is out of range. */
    private int low;

    private int high;

    TargetSearch(MseSettings settings, Set<String> periods, Catalogue catalogue) {
        rule = settings.get(MseKeys.SEARCH_RULE).orElseThrow();
        step = BigDecimal.valueOf(settings.get(MseKeys.SEARCH_STEP));
        period = settings.get(MseKeys.SEARCH_PERIOD);
        high = BigDecimal.valueOf(settings.get(MseKeys.SEARCH_TO))
                        .divideToIntegralValue(step)
                        .intValue()
                + 1;
        if (!period.map(periods::contains).orElse(true)) {
            throw InputException.at(
                    "mse.search.period", "'" + period.orElseThrow() + "' is not among the periods, " + periods);
        }
        // A rule that has no target is refused before anything is run.
        trial(settings, target(), catalogue);
    }

    /** The settings with only the search's rule, at a target. */
    static MseSettings trial(MseSettings settings, double target, Catalogue catalogue) {
        String name = settings.get(MseKeys.SEARCH_RULE).orElseThrow();
        ChosenRule rule = new ChosenRule(Objects.requireNonNull(settings.rules().get(name)), catalogue);
        return settings.toBuilder()
                .set(MseKeys.RULES, Map.of(name, rule.withTargetF(target)))
                .build();
    }

    boolean isDone() {
        return high - low == 1;
    }

    /** The F to try next or, at the end, one that was tried. */
    double target() {
        return f(next()).doubleValue();
    }

    /** The name of the rule at that F. */
    String name() {
        return rule + " (search, f " + f(next()).toPlainString() + ")";
    }

    /** Takes what the rule did at that F. */
    void accept(Performance tried) {
        if (!isDone()) {
            int steps = next();
            trials.put(steps, tried);
            low = isPrecautionary(tried) ? steps : low;
            high = isPrecautionary(tried) ? high : steps;
        }
    }

    /** By rising F. */
    List<Performance> trials() {
        return List.copyOf(trials.values());
    }

    ResultTable table() {
        return ResultTable.of(
                        "mse-search.csv", "The search for the highest precautionary F", List.copyOf(trials.entrySet()))
                .text("rule", trial -> rule)
                .number("f", trial -> f(trial.getKey()).doubleValue())
                .text("period", trial -> worst(trial.getValue()).name())
                .estimate("risk", trial -> worst(trial.getValue()).maxRisk())
                .whole("lost_replicates", trial -> trial.getValue().lost())
                .truth("precautionary", trial -> isPrecautionary(trial.getValue()))
                .truth("highest", trial -> trial.getKey() == low)
                .build();
    }

    private int next() {
        return Math.max(1, (low + high) / 2);
    }

    private BigDecimal f(int steps) {
        return step.multiply(BigDecimal.valueOf(steps)).stripTrailingZeros();
    }

    /** A lost replicate may have been the worst. */
    private boolean isPrecautionary(Performance tried) {
        return tried.lost() == 0 && worst(tried).maxRisk().value() <= ACCEPTED_RISK;
    }

    private Performance.Period worst(Performance tried) {
        return tried.periods().stream()
                .filter(each -> period.map(each.name()::equals).orElse(true))
                .max(Comparator.comparingDouble(each -> each.maxRisk().value()))
                .orElseThrow();
    }
}
