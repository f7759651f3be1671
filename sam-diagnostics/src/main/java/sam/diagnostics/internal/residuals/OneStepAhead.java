package sam.diagnostics.internal.residuals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.autodiff.Evaluation;
import sam.autodiff.Evaluator;
import sam.autodiff.Var;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Simulator;
import sam.core.internal.model.Observed;
import sam.core.internal.model.StockModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;
import sam.diagnostics.residuals.Residual;

/**
 * One-step-ahead residuals (Thygesen et al. 2017). The model is compiled once for each part of the series, and its observations are switched off
 * from the last to the first, so that each mode is found from the one before.
 */
public final class OneStepAhead {
    /** The series is cut in this many parts, whatever the number of threads, so that the results do not depend on it. */
    private static final int PARTS = 6;

    /** Stands in a job's outcome for the residual of something that was only partly observed. */
    private static final double RESTS_ON_MISSING = Double.POSITIVE_INFINITY;

    private static final double TOLERANCE = 2e-3;
    /** In the first years the states are barely determined, so a small share of their sd is a long way. */
    private static final double FIRST_TOLERANCE = 1e-6;

    /** An observation and its fleet's number. Within a year, the fleets go in the order of their numbers. */
    public record Cell(Observed observed, int fleet) {}

    private record Step(int index, Observed cell, int fleet) {}

    private final Map<String, Double> values;
    private final Function<Realiser, List<Cell>> model;
    private final List<Step> steps;
    private final int reach;

    /**
     * Takes the fitted values by name.
     *
     * @param model states the model again, and gives its observations
     * @param reach how many years past an observation the states must reach
     */
    public OneStepAhead(Map<String, Double> values, Function<Realiser, List<Cell>> model, int reach) {
        this.values = values;
        this.model = model;
        this.reach = reach;
        List<Cell> cells = model.apply(new Simulator(values, false, new SplittableRandom(0)));
        steps = IntStream.range(0, cells.size())
                .mapToObj(k -> new Step(k, cells.get(k).observed(), cells.get(k).fleet()))
                .sorted(Comparator.comparingInt((Step step) -> step.cell().year())
                        .thenComparingInt(Step::fleet))
                .toList();
    }

    /** A stock's observations, with the numbers that their fleets have in all of its data. */
    public static List<Cell> cells(Stock all, StockModel model) {
        Map<String, Integer> numbers = all.fleets().stream().collect(Collectors.toMap(Fleet::name, all::number));
        return model.observed().stream()
                .map(cell -> new Cell(cell, numbers.getOrDefault(cell.fleet(), all.tagNumber())))
                .toList();
    }

    /** The reach that one stock's own model needs. */
    public static int reach(Assessment assessment) {
        return assessment.settings().withinYearSurvival() ? 1 : 0;
    }

    public Batch.Job job(long seed) {
        return (index, sam) -> Outcome.of(walk(boundary(index), boundary(index + 1), Batch.random(seed, index)));
    }

    /** Runs a task that prepares {@link #job} for this model and seed. */
    public List<Residual> residuals(Batch batch, long seed, Batch.Task task) {
        List<Outcome> parts = batch.run("residuals", Long.toString(seed), PARTS, task);
        List<Residual> residuals = new ArrayList<>();
        for (int part = 0; part < PARTS; part++) {
            for (int k = boundary(part); k < boundary(part + 1); k++) {
                Step step = steps.get(k);
                if (!Double.isNaN(step.cell().site().value())) {
                    double value = parts.get(part).converged()
                            ? parts.get(part).values().get(k - boundary(part))
                            : Double.NaN;
                    String note = parts.get(part)
                            .failure()
                            .orElse(
                                    value == RESTS_ON_MISSING
                                            ? "a log ratio or a total has a part that is missing"
                                            : Double.isNaN(value)
                                                    ? "the states have no mode given only the earlier data"
                                                    : "");
                    residuals.add(new Residual(
                            step.cell().year(),
                            step.fleet(),
                            step.cell().age(),
                            note.isEmpty() ? value : Double.NaN,
                            note));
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
        Sequence sequence = new Sequence(values, needed, lastYear + reach);
        List<Cell> cells = model.apply(sequence);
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
                Var logMean = cells.get(step.index()).observed().logPrediction();
                Counts predicted = new Counts(
                        without.value(logMean),
                        evaluator.variance(logMean),
                        handle.count().get().dispersion().value());
                residuals[k - from] = predicted.residual(step.cell().site().value(), random.nextDouble());
            } else {
                residuals[k - from] = handle.observed()
                        ? residual(with.objective() - without.objective(), with.slope(handle.shift()))
                        : RESTS_ON_MISSING;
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
