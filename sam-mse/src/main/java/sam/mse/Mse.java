package sam.mse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.settings.AgreedPoint;
import sam.api.settings.MseSettings;
import sam.diagnostics.Batch;

/**
 * A management strategy evaluation. Each year of each replicate, it simulates the data, refits the assessment, forecasts,
 * applies a harvest rule and takes the catch. Every rule meets the same random numbers.
 */
public final class Mse {
    private final double blim;
    private final List<Performance> rules;
    private final List<String> warnings;

    private Mse(double blim, List<Performance> rules, List<String> warnings) {
        this.blim = blim;
        this.rules = rules;
        this.warnings = List.copyOf(warnings);
    }

    /** Evaluates the rules of a fit's {@code mse} settings, with that fit as the operating model too. */
    public static Mse of(Fit assessment, long seed, Batch batch) {
        return of(assessment, assessment, seed, batch);
    }

    /**
     * Evaluates the rules of the assessment's {@code mse} settings on true stocks that are drawn from another fit.
     *
     * @throws InputException if a fit did not converge, the two do not match, or the settings cannot be carried out
     */
    public static Mse of(Fit assessment, Fit operatingModel, long seed, Batch batch) {
        MseSettings settings = settings(assessment.assessment());
        double blim = blim(assessment.assessment(), operatingModel.assessment());
        converged(assessment, "an assessment");
        converged(operatingModel, "an operating model");
        Catalogue catalogue = batch.sam().catalogue();
        Loop loop = new Loop(assessment, operatingModel, settings, catalogue);
        List<Rule> rules = Rule.all(settings, catalogue);
        Range managed = new Range(loop.years().first() + 1, loop.years().last());
        Map<String, Range> periods = periods(settings, managed);
        List<String> warnings = new ArrayList<>(loop.check(rules));
        Doubts.ofBlim(assessment, operatingModel).ifPresent(warnings::add);
        List<Tally> tallies = settings.rules().keySet().stream()
                .map(name -> new Tally(name, loop.years(), periods, blim, settings.trajectories()))
                .toList();
        Batch.Task task = new Replicates(assessment, operatingModel, seed);
        batch.stream(
                "Replicates", Long.toString(seed), settings.replicates() * rules.size(), task, (outcome, index) -> {
                    Tally tally = tallies.get(index % rules.size());
                    outcome.failure()
                            .ifPresentOrElse(tally::lose, () -> tally.add(SimulatedYear.unpack(outcome.values())));
                });
        List<Performance> results = tallies.stream().map(Tally::performance).toList();
        results.forEach(rule -> Doubts.ofLosses(rule).ifPresent(warnings::add));
        results.forEach(rule -> Doubts.ofFailures(rule).ifPresent(warnings::add));
        return new Mse(blim, results, warnings);
    }

    /**
     * Refuses what can be seen to be missing before anything is fitted.
     *
     * @throws InputException if there are no {@code mse} settings, or no Blim
     */
    public static void check(Assessment assessment, Assessment operatingModel) {
        settings(assessment);
        blim(assessment, operatingModel);
    }

    /** The SSB that risks refer to: the operating model's given Blim, or else the assessment's. */
    public double blim() {
        return blim;
    }

    /** In the order of the settings. */
    public List<Performance> rules() {
        return rules;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The rules' performance by period and by year, and every replicate, as the command writes them. */
    public List<ResultTable> tables() {
        return MseTables.of(this);
    }

    private static MseSettings settings(Assessment assessment) {
        return assessment
                .settings()
                .mse()
                .orElseThrow(
                        () -> new InputException(
                                "the model has no harvest rules to test. Add them to its YAML file, as in 'mse: {rules: {steady: {type: constant-f, f: 0.3}}}'"));
    }

    private static double blim(Assessment assessment, Assessment operatingModel) {
        return Stream.of(operatingModel, assessment)
                .flatMapToDouble(model -> model.settings().referencePoints().given(AgreedPoint.BLIM).stream())
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "the risks of an evaluation need Blim. Give it as in 'referencePoints: {given: {Blim: 20000}}'"));
    }

    private static void converged(Fit fit, String role) {
        fit.failure().ifPresent(why -> {
            throw new InputException("an evaluation needs " + role + " that converged, but " + why);
        });
    }

    private static Map<String, Range> periods(MseSettings settings, Range managed) {
        Map<String, Range> periods = new LinkedHashMap<>();
        settings.periods().forEach((name, period) -> {
            if (!managed.contains(period.years())) {
                throw InputException.at(
                        period.place(),
                        "the period '" + name + "', " + period.years()
                                + ", is not within the years of the rules' quotas, " + managed);
            }
            periods.put(name, period.years());
        });
        if (periods.isEmpty()) {
            periods.put("all", managed);
            if (managed.size() > 1) {
                int middle = managed.first() + managed.size() / 2;
                periods.put("early", new Range(managed.first(), middle - 1));
                periods.put("late", new Range(middle, managed.last()));
            }
        }
        return periods;
    }
}
