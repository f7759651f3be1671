package sam.multistock.internal.diagnostics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.result.Draw;
import sam.api.result.Fit;
import sam.autodiff.Var;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;
import sam.diagnostics.Quantity;
import sam.diagnostics.SelfTest;
import sam.diagnostics.internal.Preconditions;
import sam.diagnostics.internal.Recoveries;
import sam.multistock.JointFit;
import sam.multistock.JointSam;
import sam.multistock.JointSelfTest;
import sam.multistock.JointSimulation;
import sam.multistock.SavedJointFit;

/** The task that simulates data from a joint fit, and fits them. */
public record SelfTesting(SavedJointFit saved, long seed, boolean keepStates) implements Batch.Task {
    public static JointSelfTest run(JointFit fit, int runs, long seed, boolean keepStates, Batch batch) {
        Preconditions.converged(fit.failure());
        Preconditions.atLeast(1, runs, "runs");
        List<Outcome> outcomes = Recoveries.simulate(
                batch, runs, seed, keepStates, new SelfTesting(JointOutcomes.portable(fit), seed, keepStates));
        IntFunction<List<Outcome>> part = position ->
                outcomes.stream().map(run -> JointOutcomes.part(run, position)).toList();
        Map<String, SelfTest> stocks = new LinkedHashMap<>();
        fit.stocks()
                .forEach((name, own) ->
                        stocks.put(name, new Recoveries(own.summary(), own.parameters(), part.apply(stocks.size()))));
        return new JointSelfTest(stocks, new Recoveries(fit.total(), fit.parameters(), part.apply(stocks.size())));
    }

    @Override
    public Batch.Job prepare(Sam shared) {
        JointFit fit = JointSam.of(shared).restore(saved);
        return (index, sam) -> {
            RandomGenerator random = Batch.random(seed, index);
            JointSimulation data = keepStates ? fit.simulateObservations(random) : fit.simulate(random);
            JointFit refit = JointSam.of(sam).refit(fit, data.assessment());
            return JointOutcomes.of(refit.converged() ? errors(refit, data, fit) : Stream.of(), refit, fit.warnings());
        };
    }

    private static Stream<List<Double>> errors(JointFit refit, JointSimulation data, JointFit given) {
        Stream<List<Double>> stocks = data.truth().entrySet().stream().map(truth -> {
            Fit own = refit.stock(truth.getKey());
            return Recoveries.errors(
                    own.summary(),
                    (quantity, year) -> Recoveries.value(quantity, truth.getValue(), year, own.fbarAges()),
                    own.parameters(),
                    given.stock(truth.getKey()).parameters());
        });
        List<Draw> truths = List.copyOf(data.truth().values());
        // The total has an Fbar only where the stocks have it at the same ages.
        Range fbarAges = refit.stocks().values().iterator().next().fbarAges();
        return Stream.concat(
                stocks,
                Stream.of(Recoveries.errors(
                        refit.total(),
                        (quantity, year) -> total(quantity, truths, year, fbarAges),
                        refit.parameters(),
                        given.parameters())));
    }

    private static double total(Quantity quantity, List<Draw> truths, int year, Range fbarAges) {
        return quantity == Quantity.FBAR
                ? sam.core.Totals.fbar(
                                truths,
                                fbarAges,
                                (truth, age) -> Var.of(truth.numbers().get(year, age)),
                                (truth, age) -> Var.of(truth.fishingMortality().get(year, age)))
                        .value()
                : truths.stream()
                        .mapToDouble(truth -> Recoveries.value(quantity, truth, year, fbarAges))
                        .sum();
    }
}
