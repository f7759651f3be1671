package sam.multistock.internal.diagnostics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.api.result.YearSummary;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Jitter;
import sam.diagnostics.Outcome;
import sam.diagnostics.Refit;
import sam.diagnostics.internal.Optima;
import sam.multistock.JointAssessment;
import sam.multistock.JointFit;
import sam.multistock.JointJitter;

/**
 * The task that fits a joint model from jittered starts.
 *
 * @param warnings those of the given fit
 */
public record Jittering(JointAssessment assessment, List<String> warnings, double sd, long seed) implements Batch.Task {
    public static JointJitter run(JointFit fit, int runs, double sd, long seed, Batch batch) {
        Optima.checkStarts(runs, sd);
        List<Outcome> outcomes = batch.run(
                "Jittered fits", seed + " " + sd, runs, new Jittering(fit.assessment(), fit.warnings(), sd, seed));
        Outcome given = JointOutcomes.series(fit, fit.warnings());
        int count = fit.stocks().size();
        List<Jitter.Optimum> optima = Optima.of(
                whole(given, count),
                outcomes.stream().map(run -> whole(run, count)).toList());
        IntFunction<Jitter> part = position -> {
            List<Refit> refits = JointOutcomes.refits(outcomes, position);
            return new Jitter(
                    refits,
                    optima.stream()
                            .map(optimum -> new Jitter.Optimum(
                                    optimum.isTheFit()
                                            ? JointOutcomes.refit(given, position)
                                            : refits.get(optimum.runs().get(0)),
                                    optimum.runs(),
                                    optimum.isTheFit()))
                            .toList());
        };
        Map<String, Jitter> stocks = new LinkedHashMap<>();
        fit.stocks().keySet().forEach(name -> stocks.put(name, part.apply(stocks.size())));
        return new JointJitter(stocks, part.apply(count));
    }

    @Override
    public Batch.Job prepare(Sam shared) {
        return (index, sam) -> {
            RandomGenerator random = Batch.random(seed, index);

            return JointOutcomes.series(
                    sam.fitDisplaced(assessment.model(), () -> sd * random.nextGaussian())::stocks, warnings);
        };
    }

    /** All the stocks' years in one series, since two optima can differ in the split and not in the total. */
    private static Refit whole(Outcome outcome, int stocks) {
        List<YearSummary> years = IntStream.range(0, stocks)
                .mapToObj(position -> JointOutcomes.refit(outcome, position))
                .flatMap(refit -> refit.summary().stream())
                .toList();
        return new Refit(JointOutcomes.refit(outcome, 0).objective(), years, outcome.failure(), outcome.warnings());
    }
}
