package sam.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.result.Simulation;
import sam.api.result.YearSummary;
import sam.core.Sam;
import sam.diagnostics.internal.Statistics;

/** Fits the model to data that are simulated from its own fit, and compares the estimates with the truth. */
public final class SelfTest {
    /**
     * How well one value is recovered, over the runs that converged.
     *
     * @param bias the mean of estimate minus truth, on the log scale or a parameter's working scale
     * @param coverage the share of the runs with limits whose limits hold the truth
     * @param withLimits how many runs have limits for it
     */
    public record Recovery(double bias, double biasSe, double coverage, int withLimits) {}

    /**
     * One run.
     *
     * @param stockLimits whether recruitment, SSB and Fbar have limits in every year
     * @param allLimits whether every parameter that has limits in the given fit has them too
     * @param warnings those that the refit has and the given fit has not
     */
    public record Run(Optional<String> failure, boolean stockLimits, boolean allLimits, List<String> warnings) {
        public Run {
            warnings = List.copyOf(warnings);
        }
    }

    private final Range years;
    private final List<String> parameters;
    /** Each holds an error and whether it is covered: for every year and quantity, and then for every parameter. */
    private final List<Outcome> outcomes;

    private SelfTest(Range years, List<String> parameters, List<Outcome> outcomes) {
        this.years = years;
        this.parameters = parameters;
        this.outcomes = outcomes;
    }

    /**
     * Simulates and refits.
     *
     * @param keepStates whether only the observations are simulated, or N and F too
     * @throws sam.api.InputException if the fit did not converge
     */
    public static SelfTest of(Fit fit, int runs, long seed, boolean keepStates, Batch batch) {
        Preconditions.converged(fit);
        Preconditions.atLeast(1, runs, "runs");
        List<ParameterEstimate> truths = fit.parameters().stream()
                .filter(each ->
                        each.status() == ParameterEstimate.Status.ESTIMATED && Double.isFinite(each.workingSd()))
                .toList();
        List<Outcome> outcomes = batch.run(
                "Simulated fits", seed + " " + keepStates, runs, new Simulations(fit, seed, keepStates, truths));
        return new SelfTest(
                fit.numbers().years(),
                truths.stream().map(ParameterEstimate::name).toList(),
                outcomes);
    }

    public List<Run> runs() {
        return outcomes.stream()
                .map(run -> new Run(
                        run.failure(),
                        hasLimits(run, stockValues()),
                        hasLimits(run, stockValues() + parameters.size()),
                        run.warnings()))
                .toList();
    }

    public Range years() {
        return years;
    }

    /** The parameters that have an estimate with limits in the given fit. */
    public List<String> parameters() {
        return parameters;
    }

    public Recovery recovery(Quantity quantity, int year) {
        return recovery(
                Objects.checkIndex(year - years.first(), years.size()) * Quantity.values().length + quantity.ordinal());
    }

    public Recovery recovery(String parameter) {
        return recovery(stockValues() + Objects.checkIndex(parameters.indexOf(parameter), parameters.size()));
    }

    private int stockValues() {
        return years.size() * Quantity.values().length;
    }

    private static boolean hasLimits(Outcome run, int count) {
        return run.converged()
                && IntStream.range(0, count)
                        .noneMatch(k -> run.values().get(2 * k + 1).isNaN());
    }

    private Recovery recovery(int place) {
        double[] errors = column(2 * place);
        double[] covered = column(2 * place + 1);
        return new Recovery(
                Statistics.mean(errors), Statistics.standardError(errors), Statistics.mean(covered), covered.length);
    }

    private double[] column(int index) {
        return outcomes.stream()
                .filter(Outcome::converged)
                .mapToDouble(run -> run.values().get(index))
                .filter(Double::isFinite)
                .toArray();
    }

    private static Outcome errors(Fit refit, Draw truth, List<ParameterEstimate> truths) {
        List<Double> values = new ArrayList<>();
        for (YearSummary year : refit.summary()) {
            for (Quantity quantity : Quantity.values()) {
                Estimate estimate = quantity.of(year);
                double real = quantity.of(truth, year.year(), refit.fbarAges());
                add(values, Math.log(estimate.value() / real), Math.log(estimate.high() / estimate.value()));
            }
        }
        Map<String, ParameterEstimate> found =
                refit.parameters().stream().collect(Collectors.toMap(ParameterEstimate::name, each -> each));
        for (ParameterEstimate real : truths) {
            ParameterEstimate estimate = Objects.requireNonNull(found.get(real.name()));
            // How far a parameter has run toward the end of its scale says nothing, and would swamp the mean.
            boolean inside = estimate.status() == ParameterEstimate.Status.ESTIMATED;
            add(values, inside ? estimate.working() - real.working() : Double.NaN, 2 * estimate.workingSd());
        }
        return new Outcome(values, Optional.empty());
    }

    private static void add(List<Double> values, double error, double margin) {
        values.add(error);
        values.add(!Double.isFinite(margin) ? Double.NaN : Math.abs(error) <= margin ? 1 : 0);
    }

    private record Simulations(Fit fit, long seed, boolean keepStates, List<ParameterEstimate> truths)
            implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> {
                RandomGenerator random = Batch.random(seed, index);
                Simulation data = keepStates ? fit.simulateObservations(random) : fit.simulate(random);
                Fit refit = sam.refit(fit, data.assessment());
                return refit.failure()
                        .map(Outcome::failed)
                        .orElseGet(() -> errors(refit, data.truth(), truths))
                        .withWarnings(refit, fit);
            };
        }
    }
}
