package sam.mse;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.settings.AgreedPoint;
import sam.api.settings.MseKeys;
import sam.api.settings.MseSettings;
import sam.core.FittedModel;
import sam.diagnostics.Batch;

/**
 * A management strategy evaluation. Each year of each replicate, it simulates the data, refits the assessment, forecasts,
 * applies a harvest rule and takes the catch. Every rule meets the same random numbers.
 */
public final class Mse {
    private final double blim;
    private final List<Performance> rules;
    private final List<String> warnings;
    private final Optional<ResultTable> search;

    private Mse(double blim, List<Performance> rules, List<String> warnings, Optional<ResultTable> search) {
        this.search = search;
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
        return of(FittedModel.alone(assessment), FittedModel.alone(operatingModel), seed, batch)
                .first();
    }

    /**
     * The same for a model of one or more stocks. Each stock has {@code mse} settings of its own, and a run gives each its own
     * rule of one name. The stocks are simulated together and assessed together. The result has no total.
     *
     * @throws InputException also if the stocks' settings do not agree
     */
    public static ByStock<Mse> of(FittedModel assessment, FittedModel operatingModel, long seed, Batch batch) {
        check(assessment.model(), operatingModel.model());
        converged(assessment.first(), "an assessment");
        converged(operatingModel.first(), "an operating model");
        Runs runs = new Runs(assessment, operatingModel, seed, batch);
        List<List<String>> warnings = runs.loop.check();
        List<TargetSearch> searches = runs.searches();
        List<String> names =
                List.copyOf(settings(assessment.first().assessment()).rules().keySet());
        List<List<Performance>> results = runs.run(List.of(), place -> names);
        while (!searches.stream().allMatch(TargetSearch::isDone)) {
            List<List<Performance>> tried = runs.run(
                    searches.stream().map(TargetSearch::target).toList(),
                    place -> List.of(searches.get(place).name()));
            IntStream.range(0, searches.size())
                    .forEach(i -> searches.get(i).accept(tried.get(i).get(0)));
        }
        return new ByStock<>(assessment.stocks(), Optional.empty())
                .map((fit, i) -> results(
                        fit,
                        runs.truths.get(i),
                        results.get(i),
                        searches.stream().skip(i).findFirst(),
                        Stream.concat(warnings.get(i).stream(), Caveats.ofKeptParameters(runs.keptParameters).stream())
                                .toList()));
    }

    /** Runs batches of replicates, and tallies them for each stock. */
    private static final class Runs {
        final FittedModel assessment;
        final List<Fit> fits;
        final List<Fit> truths;
        final long seed;
        final Batch batch;
        final Loop loop;
        final List<Map<String, Range>> periods = new ArrayList<>();

        int keptParameters;

        Runs(FittedModel assessment, FittedModel operatingModel, long seed, Batch batch) {
            this.assessment = assessment;
            this.seed = seed;
            this.batch = batch;
            fits = List.copyOf(assessment.stocks().values());
            truths = List.copyOf(operatingModel.stocks().values());
            loop = new Loop(assessment, operatingModel, batch.sam());
            Range managed = loop.managedYears();
            assessment
                    .stocks()
                    .forEach((name, fit) -> periods.add(assessment
                            .model()
                            .naming(name, () -> periods(settings(fit.assessment()), managed))));
        }

        /** One for each stock, or none. */
        List<TargetSearch> searches() {
            return IntStream.range(0, fits.size())
                    .filter(i -> own(i).get(MseKeys.SEARCH_RULE).isPresent())
                    .mapToObj(i -> assessment
                            .model()
                            .naming(
                                    assessment.nameOf(fits.get(i)),
                                    () -> new TargetSearch(
                                            own(i),
                                            periods.get(i).keySet(),
                                            batch.sam().catalogue())))
                    .toList();
        }

        /**
         * By stock and rule.
         *
         * @param targets as {@link Replicates} takes them
         * @param names those of the rules, by the stock's place
         */
        List<List<Performance>> run(List<Double> targets, IntFunction<List<String>> names) {
            List<List<Tally>> tallies = IntStream.range(0, fits.size())
                    .mapToObj(i -> names.apply(i).stream()
                            .map(name -> new Tally(
                                    name,
                                    loop.years(),
                                    periods.get(i),
                                    blim(fits.get(i).assessment(), truths.get(i).assessment()),
                                    own(i).trajectories()))
                            .toList())
                    .toList();
            int rules = tallies.get(0).size();
            int years = loop.years().size();
            batch.stream(
                    targets.isEmpty() ? "Replicates" : "Replicates at F " + targets,
                    Long.toString(seed),
                    own(0).replicates() * rules,
                    new Replicates(fits.get(0), truths.get(0), seed, targets),
                    (outcome, index) -> {
                        keptParameters += outcome.failure().isPresent()
                                ? 0
                                : outcome.values().get(0).intValue();
                        for (int i = 0; i < fits.size(); i++) {
                            Tally tally = tallies.get(i).get(index % rules);
                            if (outcome.failure().isPresent()) {
                                tally.lose(outcome.failure().get());
                            } else {
                                tally.add(SimulatedYear.unpack(outcome.values()
                                                .subList(1, outcome.values().size()))
                                        .subList(i * years, (i + 1) * years));
                            }
                        }
                    });
            return tallies.stream()
                    .map(own -> own.stream().map(Tally::performance).toList())
                    .toList();
        }

        private MseSettings own(int place) {
            return settings(fits.get(place).assessment());
        }
    }

    private static Mse results(
            Fit assessment,
            Fit operatingModel,
            List<Performance> given,
            Optional<TargetSearch> search,
            List<String> ofSetUp) {
        List<Performance> results = new ArrayList<>(given);
        search.ifPresent(each -> results.addAll(each.trials()));
        List<String> warnings = new ArrayList<>(ofSetUp);
        Caveats.ofBlim(assessment, operatingModel).ifPresent(warnings::add);
        results.forEach(rule -> Caveats.ofLosses(rule).ifPresent(warnings::add));
        results.forEach(rule -> Caveats.ofFailures(rule).ifPresent(warnings::add));
        return new Mse(
                blim(assessment.assessment(), operatingModel.assessment()),
                List.copyOf(results),
                warnings,
                search.map(TargetSearch::table));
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

    /**
     * The same for a model of one or more stocks.
     *
     * @throws InputException also if the stocks' settings do not agree
     */
    public static void check(AssessmentModel assessment, AssessmentModel operatingModel) {
        if ((assessment.isJoint() || operatingModel.isJoint())
                && !List.copyOf(assessment.stocks().keySet())
                        .equals(List.copyOf(operatingModel.stocks().keySet()))) {
            throw new InputException(
                    "the operating model and the assessment must have the same stocks in the same order, but have "
                            + operatingModel.stocks().keySet() + " and "
                            + assessment.stocks().keySet());
        }
        Iterator<Assessment> truths = operatingModel.stocks().values().iterator();
        assessment
                .stocks()
                .forEach((name, own) -> assessment.naming(name, () -> {
                    check(own, truths.next());
                    return name;
                }));
        Map<String, Function<MseSettings, Object>> common = new LinkedHashMap<>();
        common.put("names of rules", settings -> settings.rules().keySet());
        common.put("years", MseSettings::years);
        common.put("intermediateYears", settings -> settings.get(MseKeys.INTERMEDIATE_YEARS));
        common.put("search.rule", settings -> settings.get(MseKeys.SEARCH_RULE));
        common.put("replicates", MseSettings::replicates);
        common.put(
                "errors",
                settings -> Stream.of(MseKeys.START_ERROR, MseKeys.PROCESS_ERROR, MseKeys.OBSERVATION_ERROR)
                        .map(settings::get)
                        .toList());
        common.put("assessment.parameters", MseSettings::refitsParameters);
        if (!assessment.sums().isEmpty()) {
            common.put("unreportedCatch", MseSettings::unreportedCatch);
        }
        common.forEach((key, value) -> {
            if (assessment.stocks().values().stream()
                            .map(Mse::settings)
                            .map(value)
                            .distinct()
                            .count()
                    > 1) {
                throw new InputException(
                        "the stocks are evaluated together, so their 'mse' settings must have the same " + key);
            }
        });
        if (!settings(assessment.first()).refitsParameters()
                && assessment.scaledFishing().stream()
                        .anyMatch(scaled -> scaled.byYear().isPresent())) {
            throw new InputException(
                    "a ratio of F that is a curve over the years has no parameters for the years to come. Let the assessments estimate theirs, or use 'walk' in place of 'byYear'");
        }
    }

    /** The SSB that risks refer to: the operating model's given Blim, or else the assessment's. */
    public double blim() {
        return blim;
    }

    /** In the order of the settings, and then the trials of any search by rising F. */
    public List<Performance> rules() {
        return rules;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The rules' performance by period and by year, every replicate and any search, as the command writes them. */
    public List<ResultTable> tables() {
        return Stream.concat(MseTables.of(this).stream(), search.stream()).toList();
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
