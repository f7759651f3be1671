package sam.multistock.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sam.api.result.Fit;
import sam.diagnostics.Outcome;
import sam.diagnostics.Refit;
import sam.diagnostics.internal.RefitValues;
import sam.multistock.JointFit;
import sam.multistock.SavedJointFit;

/** The outcomes of refits of a joint model. Each holds every stock's values and then the total's, each part after its length. */
final class JointOutcomes {
    private JointOutcomes() {}

    /** The fit as a task carries it. Its refits need no means. */
    static SavedJointFit portable(JointFit fit) {
        SavedJointFit saved = fit.save();
        return new SavedJointFit(saved.assessment(), saved.optimum(), false, 0);
    }

    /** Takes the refit's verdict, and those of its warnings that are not known from its parent. */
    static Outcome of(Stream<List<Double>> parts, JointFit refit, List<String> known) {
        List<Double> values = new ArrayList<>();
        parts.forEach(part -> {
            values.add((double) part.size());
            values.addAll(part);
        });
        return new Outcome(
                values,
                refit.failure(),
                refit.warnings().stream()
                        .filter(warning -> refit.converged() && !known.contains(warning))
                        .toList());
    }

    /** The outcome whose parts {@link #refit} reads. */
    static Outcome series(JointFit refit, List<String> known) {
        return of(
                Stream.concat(refit.stocks().values().stream().map(Fit::summary), Stream.of(refit.total()))
                        .map(summary -> RefitValues.write(refit.objective(), refit.converged() ? summary : List.of())),
                refit,
                known);
    }

    /** One part, with the verdict of the whole. */
    static Outcome part(Outcome outcome, int position) {
        List<Double> rest = outcome.values();
        List<Double> own = List.of();
        for (int i = 0; i <= position && !rest.isEmpty(); i++) {
            own = rest.subList(1, 1 + rest.get(0).intValue());
            rest = rest.subList(1 + own.size(), rest.size());
        }
        return new Outcome(own, outcome.failure(), outcome.warnings());
    }

    static Refit refit(Outcome outcome, int position) {
        return RefitValues.read(part(outcome, position).values(), outcome);
    }

    static List<Refit> refits(List<Outcome> outcomes, int position) {
        return outcomes.stream().map(outcome -> refit(outcome, position)).toList();
    }
}
