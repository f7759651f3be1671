package sam.diagnostics.residuals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.autodiff.Evaluation;
import sam.autodiff.Evaluator;
import sam.autodiff.Var;
import sam.core.Sam;
import sam.core.internal.fit.FittedModel;
import sam.core.internal.fit.Simulating;
import sam.core.internal.model.Observed;
import sam.core.internal.model.StockModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;

/**
 * One-step-ahead residuals (Thygesen et al. 2017). The model is compiled once for each part of the series, and its observations are switched off
 * from the last to the first, so that each mode is found from the one before.
 */
final class OneStepAhead {
    /** The series is cut in this many parts, whatever the number of threads, so that the results do not depend on it. */
    private static final int PARTS = 6;

    private static final double TOLERANCE = 2e-3;
    /** In the first years the states are barely determined, so a small share of their sd is a long way. */
    private static final double FIRST_TOLERANCE = 1e-6;

    private record Step(int index, Observed cell, int fleet) {}

    private final FittedModel fit;
    private final Simulating source;
    private final List<Step> steps;
    /** How many years past an observation the states must reach. */
    private final int reach;

    OneStepAhead(FittedModel fit) {
        this.fit = fit;
        source = fit.source().simulating();
        Stock stock = fit.assessment().stock();
        List<Observed> cells = fit.source().model().observed();
        Map<String, Integer> numbers = stock.fleets().stream().collect(Collectors.toMap(Fleet::name, stock::number));
        steps = IntStream.range(0, cells.size())
                .mapToObj(k -> new Step(
                        k, cells.get(k), numbers.getOrDefault(cells.get(k).fleet(), stock.tagNumber())))
                .sorted(Comparator.comparingInt((Step step) -> step.cell().year())
                        .thenComparingInt(Step::fleet))
                .toList();
        reach = fit.assessment().settings().withinYearSurvival() ? 1 : 0;
    }

    List<Residual> residuals(Batch batch, long seed) {
        List<Outcome> parts = batch.run("residuals", Long.toString(seed), PARTS, new Parts(fit, seed));
        List<Residual> residuals = new ArrayList<>();
        for (int part = 0; part < PARTS; part++) {
            for (int k = boundary(part); k < boundary(part + 1); k++) {
                Step step = steps.get(k);
                if (!Double.isNaN(step.cell().site().value())) {
                    double value = parts.get(part).converged()
                            ? parts.get(part).values().get(k - boundary(part))
                            : Double.NaN;
                    residuals.add(new Residual(
                            step.cell().year(), step.fleet(), step.cell().age(), value));
                }
            }
        }
        return residuals;
    }

    private int boundary(int part) {
        return part * steps.size() / PARTS;
    }

    private double[] walk(int from, int to, RandomGenerator random) {
        if (from == to) {
            return new double[0];
        }
        int lastYear = steps.get(to - 1).cell().year();
        Map<String, Boolean> needed = steps.stream()
                .collect(Collectors.toMap(
                        step -> step.cell().site().name(), step -> step.cell().year() <= lastYear));
        Sequence sequence = new Sequence(source.values(), needed, lastYear + reach);
        List<Observed> cells = StockModel.state(source.assessment(), source.catalogue(), sequence)
                .observed();
        Evaluator evaluator = sequence.compile().evaluator(from == 0 ? FIRST_TOLERANCE : TOLERANCE);
        Evaluation with = evaluator.move(Map.of());
        for (int k = steps.size() - 1; k >= to; k--) {
            if (steps.get(k).cell().year() == lastYear) {
                with = evaluator.move(
                        Map.of(sequence.handle(steps.get(k).cell().site()).weight(), 0.0));
            }
        }
        double[] residuals = new double[to - from];
        for (int k = to - 1; k >= from; k--) {
            Step step = steps.get(k);
            int year = step.cell().year();
            if (k + 1 < to && year < steps.get(k + 1).cell().year()) {
                with = evaluator.move(sequence.yearWeights().entrySet().stream()
                        .filter(entry -> entry.getKey() > year + reach)
                        .collect(Collectors.toMap(Map.Entry::getValue, entry -> 0.0)));
            }
            Sequence.Handle handle = sequence.handle(step.cell().site());
            Evaluation without = evaluator.move(Map.of(handle.weight(), 0.0));
            if (handle.count().isPresent()) {
                Var logMean = cells.get(step.index()).logPrediction();
                Counts predicted = new Counts(
                        without.value(logMean),
                        evaluator.variance(logMean),
                        handle.count().get().dispersion().value());
                residuals[k - from] = predicted.residual(step.cell().site().value(), random.nextDouble());
            } else {
                residuals[k - from] = handle.observed()
                        ? residual(with.objective() - without.objective(), with.slope(handle.shift()))
                        : Double.NaN;
            }
            with = without;
        }
        return residuals;
    }

    /**
     * For a normal prediction with sd s, the objective rises by r²/2 + log s + ½ log 2π with slope r/s. Eliminating s
     * gives r² exp(r²) = slope² exp(2 rise) / 2π, which Newton's method solves for log r².
     */
    static double residual(double rise, double slope) {
        double target = 2 * (Math.log(Math.abs(slope)) + rise) - Math.log(2 * Math.PI);
        if (!Double.isFinite(target)) {
            return slope == 0 && !Double.isNaN(rise) ? 0 : Double.NaN;
        }
        double logSquare = target > 1 ? Math.log(target) : target;
        for (int k = 0; k < 20; k++) {
            logSquare -= (logSquare + Math.exp(logSquare) - target) / (1 + Math.exp(logSquare));
        }
        return Math.copySign(Math.exp(logSquare / 2), slope);
    }

    private record Parts(FittedModel fit, long seed) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            OneStepAhead whole = new OneStepAhead(fit);
            return (index, sam) ->
                    Outcome.of(whole.walk(whole.boundary(index), whole.boundary(index + 1), Batch.random(seed, index)));
        }
    }
}
