package sam.diagnostics.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.Weighting;
import sam.api.checks.Wording;
import sam.api.data.Fleet;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.result.YearSummary;
import sam.api.settings.Units;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Comparison;
import sam.diagnostics.ModelAverage;
import sam.diagnostics.internal.StockGroup;

/**
 * Several fitted models of one stock, and how they are weighted.
 *
 * @param models by name, in order
 */
public record Ensemble(Map<String, FittedModel> models, Weighting weighting) {
    /** Fewer years than these do not make a model whose prediction is worth weighing. */
    private static final int LEAST_TRAINING_YEARS = 5;

    /** Throws an {@link InputException} if the models' results are not of the same things. */
    public Ensemble {
        models = Collections.unmodifiableMap(new LinkedHashMap<>(models));
        if (models.values().stream().anyMatch(fit -> fit.model().isJoint())
                || (weighting instanceof Weighting.Given given
                        && given.weights().size() != models.size())) {
            throw new InputException(
                    "an ensemble takes models of one stock, and any given weights must be one for each");
        }
        agree(models, "years", fit -> fit.stock().years());
        agree(models, "years of catches", fit -> fit.stock().catchYears());
        agree(models, "ages", fit -> fit.stock().ages());
        agree(models, "ages of Fbar", fit -> fit.fbarAges() + (fit.isFbarByNumbers() ? " by numbers" : ""));
        agree(
                models,
                "catch fleets",
                fit -> fit.stock().catchFleets().stream().map(Fleet::name).toList());
        agree(models, "closed years", fit -> fit.assessment().settings().closedYears());
        agree(
                models,
                "units",
                fit -> fit.assessment().settings().units().map(Units::toString).orElse("none"));
    }

    /**
     * The weights on all the data, which add up to 1.
     *
     * @throws InputException if a model has no AIC to compare, or there are no predictions to stack
     */
    public List<Double> weights(long seed, Batch batch) {
        if (weighting instanceof Weighting.Stacked stacked) {
            int next = StockGroup.of(first()).whole().catchYears().last() + 1;
            List<Integer> years = before(next, stacked);
            return stack(forward(years, Validation.Start.WARM, seed, batch), years)
                    .orElseThrow(() -> new InputException("the models cannot be stacked, since in none of the years "
                            + years + " did all of them converge and predict; 'sam validate' of the models says why"));
        }
        if (weighting instanceof Weighting.Given given) {
            return shares(given.weights());
        }
        List<Comparison.Rank> ranks = Comparison.ranksOfModels(List.copyOf(models.values()));
        List<String> reasons = IntStream.range(0, ranks.size())
                .boxed()
                .flatMap(k -> ranks.get(k).exclusion().map(why -> names().get(k) + ": " + why).stream())
                .toList();
        if (!reasons.isEmpty()) {
            throw new InputException("'weights: aic' needs an AIC of the same data from every model; "
                    + String.join("; ", reasons) + ". Try 'weights: stacked'");
        }
        return ranks.stream().map(Comparison.Rank::weight).toList();
    }

    /** Refuses a validation in which a left-out year would have a say in its own weights. */
    public static void checkValidation(Weighting weighting, Scheme scheme) {
        if (weighting instanceof Weighting.Akaike
                || (weighting instanceof Weighting.Stacked && scheme != Scheme.FORWARD)) {
            throw new InputException("these weights would rest on the years that are left out. An ensemble is"
                    + " validated with equal or given weights, or with stacked ones under --scheme forward");
        }
    }

    /**
     * Adds the ensemble to a validation that has its models. Stacked weights are found anew for each fold, from the
     * predictions of the years before it, and are equal where there are none.
     */
    public Validation addTo(
            Validation validation, String name, Scheme scheme, Validation.Start start, long seed, Batch batch) {
        checkValidation(weighting, scheme);
        Map<Integer, List<Fold>> known = byYear(validation);
        List<Integer> years = List.copyOf(known.keySet());
        Function<Integer, List<Double>> weights = year -> weights(seed, batch);
        if (weighting instanceof Weighting.Stacked stacked) {
            List<Integer> lacking = years.stream()
                    .flatMap(year -> before(year, stacked).stream())
                    .filter(year -> !known.containsKey(year))
                    .toList();
            known.putAll(forward(lacking, start, seed, batch));
            weights =
                    year -> stack(known, before(year, stacked)).orElse(shares(Collections.nCopies(models.size(), 1.0)));
        }
        List<Fold> own = new ArrayList<>();
        for (int year : years) {
            own.add(Stacking.mix(Objects.requireNonNull(known.get(year)), weights.apply(year)));
        }
        Map<String, List<Fold>> folds = new LinkedHashMap<>(validation.folds());
        folds.put(name, own);
        return new Validation(folds);
    }

    /** The years of an average of the models. The catch and the total biomass are weighted means, without limits. */
    public List<YearSummary> summary(List<ModelAverage> average, List<Double> weights) {
        List<FittedModel> fits = List.copyOf(models.values());
        return average.stream()
                .map(year -> {
                    Function<Function<YearSummary, Estimate>, Estimate> mean = quantity -> new Estimate(
                            IntStream.range(0, fits.size())
                                    .filter(k -> weights.get(k) > 0)
                                    .mapToDouble(k -> weights.get(k)
                                            * quantity.apply(fits.get(k).first().year(year.year()))
                                                    .value())
                                    .sum(),
                            Double.NaN,
                            Double.NaN);
                    return new YearSummary(
                            year.year(),
                            year.recruitment(),
                            year.ssb(),
                            year.fbar(),
                            mean.apply(YearSummary::totalCatch),
                            mean.apply(YearSummary::tsb));
                })
                .toList();
    }

    /** The tables of the weights and of the {@link #summary}. */
    public List<ResultTable> tables(List<Double> weights, List<YearSummary> summary) {
        List<FittedModel> fits = List.copyOf(models.values());
        int last = first().first().stock().years().last();
        int lastCatch = StockGroup.of(first()).whole().catchYears().last();
        String basis = weighting instanceof Weighting.Stacked stacked
                ? "stacked on their predictions of " + Wording.runs(before(lastCatch + 1, stacked))
                : weighting instanceof Weighting.Akaike
                        ? "by AIC"
                        : weights.stream().distinct().count() == 1 ? "equal" : "as given";
        return List.of(
                ResultTable.of("ensemble.csv", "The models' weights, " + basis, new Range(0, fits.size() - 1).toList())
                        .text("model", names()::get)
                        .number("weight", weights::get)
                        .text("basis", k -> basis)
                        .whole("last_catch_year", k -> lastCatch)
                        .whole("year", k -> last)
                        .estimate("ssb", k -> fits.get(k).first().year(last).ssb())
                        .build(),
                ResultTable.of("summary.csv", "The ensemble by year", summary)
                        .whole("year", YearSummary::year)
                        .estimate("recruitment", YearSummary::recruitment)
                        .estimate("ssb", YearSummary::ssb)
                        .estimate("fbar", YearSummary::fbar)
                        .estimate("catch", YearSummary::totalCatch)
                        .estimate("tsb", YearSummary::tsb)
                        .build());
    }

    private List<String> names() {
        return List.copyOf(models.keySet());
    }

    private FittedModel first() {
        return models.values().iterator().next();
    }

    private List<Integer> before(int year, Weighting.Stacked stacked) {
        int earliest = first().first().stock().years().first() + LEAST_TRAINING_YEARS;
        return IntStream.range(Math.max(earliest, year - stacked.years()), year)
                .boxed()
                .toList();
    }

    private Map<Integer, List<Fold>> forward(List<Integer> years, Validation.Start start, long seed, Batch batch) {
        return years.isEmpty() ? Map.of() : byYear(Validation.of(models, Scheme.FORWARD, years, start, seed, batch));
    }

    private Map<Integer, List<Fold>> byYear(Validation validation) {
        Map<Integer, List<Fold>> folds = new TreeMap<>();
        models.keySet()
                .forEach(name -> Objects.requireNonNull(validation.folds().get(name))
                        .forEach(fold -> folds.computeIfAbsent(fold.year(), year -> new ArrayList<>())
                                .add(fold)));
        return folds;
    }

    private static Optional<List<Double>> stack(Map<Integer, List<Fold>> folds, List<Integer> years) {
        return Stacking.weights(years.stream()
                        .map(year -> Objects.requireNonNull(folds.get(year)))
                        .toList())
                .map(Ensemble::shares);
    }

    private static List<Double> shares(List<Double> weights) {
        double sum = weights.stream().mapToDouble(weight -> weight).sum();
        return weights.stream().map(weight -> weight / sum).toList();
    }

    private static void agree(Map<String, FittedModel> models, String what, Function<Fit, Object> property) {
        if (models.values().stream()
                        .map(fit -> property.apply(fit.first()))
                        .distinct()
                        .count()
                > 1) {
            List<String> each = new ArrayList<>();
            models.forEach((name, fit) -> each.add(name + " has " + property.apply(fit.first())));
            throw new InputException(
                    "the models of an ensemble must have the same " + what + ", but " + String.join(", and ", each));
        }
    }
}
