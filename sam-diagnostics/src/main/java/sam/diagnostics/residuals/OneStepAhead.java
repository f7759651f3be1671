package sam.diagnostics.residuals;

import sam.core.internal.fit.FittedModel;
import sam.core.internal.fit.Simulating;
import sam.core.internal.model.Observed;
import sam.core.internal.model.StockModel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import sam.api.data.Stock;
import sam.autodiff.Evaluation;
import sam.autodiff.Evaluator;
import sam.autodiff.Objective;
import sam.autodiff.Var;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;

/**
 * One-step-ahead residuals (Thygesen et al. 2017). The model is compiled once, and its observations are switched off
 * from the last to the first, so that each mode is found from the one before.
 */
final class OneStepAhead {
    /** The series is cut in this many parts, whatever the number of threads, so that the results do not depend on it. */
    private static final int PARTS = 4;

    private static final double TOLERANCE = 2e-3;

    private record Step(Observed cell, int fleet, Sequence.Handle handle) {}

    private final List<Step> steps;
    private final Objective objective;

    OneStepAhead(FittedModel fit) {
        Simulating source = fit.source().simulating();
        Set<String> names = fit.source().model().observed().stream()
                .map(cell -> cell.site().name())
                .collect(Collectors.toSet());
        Sequence sequence = new Sequence(source.values(), names);
        Stock stock = fit.assessment().stock();
        steps = StockModel.state(source.assessment(), source.catalogue(), sequence).observed().stream()
                .map(cell -> new Step(
                        cell,
                        cell.fleet().isEmpty()
                                ? stock.tagNumber()
                                : stock.number(stock.fleet(cell.fleet()).orElseThrow()),
                        sequence.handle(cell.site())))
                .sorted(Comparator.comparingInt((Step step) -> step.cell().year())
                        .thenComparingInt(Step::fleet))
                .toList();
        objective = sequence.compile();
    }

    List<Residual> residuals(Batch batch, long seed) {
        List<Outcome> parts = batch.run(
                "residuals",
                Long.toString(seed),
                PARTS,
                (part, sam) -> Outcome.of(walk(boundary(part), boundary(part + 1), Batch.random(seed, part))));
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
        Evaluator evaluator = objective.evaluator(TOLERANCE);
        Map<Var, Double> later = new HashMap<>();
        steps.subList(to, steps.size()).forEach(step -> later.put(step.handle().weight(), 0.0));
        Evaluation with = evaluator.move(later);
        double[] residuals = new double[to - from];
        for (int k = to - 1; k >= from; k--) {
            Step step = steps.get(k);
            Sequence.Handle handle = step.handle();
            Evaluation without = evaluator.move(Map.of(handle.weight(), 0.0));
            if (handle.count().isPresent()) {
                Var logMean = step.cell().logPrediction();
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
}
