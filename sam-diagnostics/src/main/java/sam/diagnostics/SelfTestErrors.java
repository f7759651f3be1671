package sam.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.result.ByStock;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.ParameterEstimate;
import sam.api.result.SimulatedModel;
import sam.api.result.YearSummary;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.internal.Outcomes;
import sam.diagnostics.internal.Preconditions;
import sam.diagnostics.internal.Statistics;
import sam.diagnostics.internal.StockGroup;

/** The results of a self-test, read from its runs' errors. */
final class SelfTestErrors implements SelfTest {
    private static final int QUANTITIES = Quantity.values().length;

    private final List<YearSummary> summary;
    private final List<String> parameters;
    /** Each holds an error and the half-width of its limits: for every year and quantity, and then for every parameter. */
    private final List<Outcome> outcomes;

    /** Takes the given fit's results, and for each run what {@link #errors} gave. */
    private SelfTestErrors(List<YearSummary> summary, List<ParameterEstimate> given, List<Outcome> outcomes) {
        this.summary = summary;
        parameters = withLimits(given).map(ParameterEstimate::name).toList();
        this.outcomes = outcomes;
    }

    /** As {@link SelfTest#of}. */
    static ByStock<SelfTest> of(FittedModel fit, int runs, long seed, boolean keepStates, Batch batch) {
        return of("Simulated fits", fit, Optional.empty(), runs, seed, keepStates, batch)
                .map((own, place) -> own);
    }

    /** Fits another model, if there is one, to the same data sets. Its parameters have no true values. */
    static ByStock<SelfTestErrors> of(
            String task,
            FittedModel fit,
            Optional<FittedModel> other,
            int runs,
            long seed,
            boolean keepStates,
            Batch batch) {
        Preconditions.converged(fit);
        Preconditions.atLeast(1, runs, "runs");
        List<Outcome> outcomes =
                batch.run(task, seed + " " + keepStates, runs, new Simulations(fit, other, seed, keepStates));
        return StockGroup.of(other.orElse(fit))
                .map((given, place) -> new SelfTestErrors(
                        given.summary(),
                        other.isPresent() ? List.of() : given.parameters(),
                        Outcomes.part(outcomes, place)));
    }

    /** The values of one run, whose data were simulated from the given parameters. */
    private static List<Double> errors(StockGroup refit, Map<String, Draw> truth, List<ParameterEstimate> given) {
        List<Double> values = new ArrayList<>();
        for (YearSummary year : refit.summary()) {
            for (Quantity quantity : Quantity.values()) {
                Estimate estimate = quantity.of(year);
                double real = Double.isNaN(estimate.value()) ? Double.NaN : refit.of(quantity, truth, year.year());
                add(values, Math.log(estimate.value() / real), Math.log(estimate.high() / estimate.value()));
            }
        }
        Map<String, ParameterEstimate> found =
                refit.parameters().stream().collect(Collectors.toMap(ParameterEstimate::name, each -> each));
        withLimits(given).forEach(real -> {
            ParameterEstimate estimate = found.get(real.name());
            if (estimate == null) {
                // An allele that no simulated fish has.
                add(values, Double.NaN, Double.NaN);
                return;
            }
            // How far a parameter has run toward the end of its scale says nothing, and would swamp the mean.
            boolean inside = estimate.status() == ParameterEstimate.Status.ESTIMATED;
            add(values, inside ? estimate.working() - real.working() : Double.NaN, 2 * estimate.workingSd());
        });
        return values;
    }

    @Override
    public List<Run> runs() {
        return outcomes.stream()
                .map(run -> new Run(
                        run.failure(),
                        hasLimits(run, stockValues()),
                        hasLimits(run, stockValues() + parameters.size()),
                        run.warnings()))
                .toList();
    }

    @Override
    public Range years() {
        return new Range(summary.get(0).year(), summary.get(summary.size() - 1).year());
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    @Override
    public Recovery recovery(Quantity quantity, int year) {
        return recovery(place(quantity, year));
    }

    /** In a run that converged, the log of the estimate over the truth. */
    double error(int run, Quantity quantity, int year) {
        return outcomes.get(run).values().get(2 * place(quantity, year));
    }

    /** In a run that converged, two standard errors of the log estimate. */
    double margin(int run, Quantity quantity, int year) {
        return outcomes.get(run).values().get(2 * place(quantity, year) + 1);
    }

    /** 1 if limits hold the truth, 0 if they do not, and NaN if there are none. */
    static double covered(double error, double margin) {
        return Double.isNaN(margin) ? Double.NaN : Math.abs(error) <= margin ? 1 : 0;
    }

    private int place(Quantity quantity, int year) {
        return Objects.checkIndex(year - years().first(), summary.size()) * QUANTITIES + quantity.ordinal();
    }

    @Override
    public Recovery recovery(String parameter) {
        return recovery(stockValues() + Objects.checkIndex(parameters.indexOf(parameter), parameters.size()));
    }

    private Recovery recovery(int place) {
        double[] errors = column(values -> values.get(2 * place));
        double[] covered = column(values -> covered(values.get(2 * place), values.get(2 * place + 1)));
        return new Recovery(
                Statistics.mean(errors), Statistics.standardError(errors), Statistics.mean(covered), covered.length);
    }

    private int stockValues() {
        return summary.size() * QUANTITIES;
    }

    private boolean hasLimits(Outcome run, int count) {
        return run.converged()
                && IntStream.range(0, count)
                        .filter(this::exists)
                        .noneMatch(k -> run.values().get(2 * k + 1).isNaN());
    }

    /** A total of several stocks may have no recruitment or no Fbar, and a quantity that is 0 has no error. */
    private boolean exists(int place) {
        return place >= stockValues()
                || Quantity.values()[place % QUANTITIES]
                                .of(summary.get(place / QUANTITIES))
                                .value()
                        > 0;
    }

    private double[] column(ToDoubleFunction<List<Double>> value) {
        return outcomes.stream()
                .filter(Outcome::converged)
                .mapToDouble(run -> value.applyAsDouble(run.values()))
                .filter(Double::isFinite)
                .toArray();
    }

    private static Stream<ParameterEstimate> withLimits(List<ParameterEstimate> parameters) {
        return parameters.stream()
                .filter(each ->
                        each.status() == ParameterEstimate.Status.ESTIMATED && Double.isFinite(each.workingSd()));
    }

    private static void add(List<Double> values, double error, double margin) {
        values.add(error);
        values.add(Double.isFinite(margin) ? margin : Double.NaN);
    }

    private record Simulations(FittedModel fit, Optional<FittedModel> other, long seed, boolean keepStates)
            implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            List<StockGroup> given = StockGroup.of(fit).parts();
            FittedModel fitted = other.orElse(fit);
            Optional<Transplant> transplant = other.map(each -> new Transplant(fit, each));
            return (index, sam) -> {
                SimulatedModel drawn = fit.simulate(keepStates, Batch.random(seed, index));
                SimulatedModel data = transplant.map(each -> each.of(drawn)).orElse(drawn);
                FittedModel refit = sam.refit(fitted, data.model());
                List<List<Double>> errors = refit.converged()
                        ? StockGroup.of(refit)
                                .map((own, place) -> errors(
                                        own,
                                        data.truth(),
                                        other.isPresent()
                                                ? List.of()
                                                : given.get(place).parameters()))
                                .parts()
                        : List.of();
                return Outcomes.of(errors, refit, fitted);
            };
        }
    }
}
