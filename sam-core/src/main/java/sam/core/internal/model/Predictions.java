package sam.core.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.observation.AbsoluteMeasure;
import sam.api.observation.IndexMeasure;
import sam.api.observation.StockYear;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.process.Surface;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.smoothing.AgeCurve;
import sam.api.smoothing.AgeSmoother;
import sam.autodiff.Var;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.DriftScope;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.Parameters;
import sam.core.internal.declare.PerFleet;
import sam.core.internal.declare.Plugin;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.Realiser;

/** What each kind of fleet is expected to observe, on the log scale. */
final class Predictions {
    /** One fleet's formula, given the log of what it samples. */
    @FunctionalInterface
    interface Formula {
        Var logPrediction(int year, int age, Var logAbundance);
    }

    private final Stock stock;
    private final ModelSettings settings;
    private final Catalogue catalogue;
    private final Realiser realiser;
    private final Scope scope;
    private final Curves curves;
    private final Fishing fishing;
    private final Factors catchScales;
    private final SpawningComponents components;
    private final PerFleet<Formula> formulas = new PerFleet<>(this::define);
    private final PerFleet<Plugin> measures = new PerFleet<>(this::measure);
    private final PerFleet<Function<StockYear, Var>> measured = new PerFleet<>(this::defineMeasure);
    private List<YearState> years = List.of();

    Predictions(
            ModelSettings settings,
            Catalogue catalogue,
            Realiser realiser,
            Scope scope,
            Parameters parameters,
            Curves curves,
            Fishing fishing) {
        stock = scope.stock();
        this.settings = settings;
        this.catalogue = catalogue;
        this.realiser = realiser;
        this.scope = scope;
        this.curves = curves;
        this.fishing = fishing;
        catchScales = new Factors(parameters, "catch-scale");
        components = new SpawningComponents(settings, realiser, scope);
    }

    /** Takes the population that the formulas start their catchabilities from. */
    void begin(List<YearState> population) {
        years = population;
        settings.catchScales()
                .forEach(scale -> catchScales.add("", scale.years(), scale.ages(), scale.shared(), scale.place()));
    }

    Var catchScale(int year, int age) {
        return catchScales.at(year, age).orElse(Var.ONE);
    }

    Formula of(Fleet fleet) {
        return formulas.get(fleet);
    }

    /**
     * Whether a year of a fleet's table is used. One with no observations is not, if it has no value of a covariate, or if
     * the fishery was closed and the fleet may measure it.
     */
    boolean covers(Fleet fleet, int year) {
        if (settings.closedYears().contains(year) && fleet.kind() != Fleet.Kind.SURVEY) {
            return fleet.isObserved(year);
        }
        return fleet.years().contains(year)
                && (fleet.isCatch()
                        || fleet.isObserved(year)
                        || settings.fleet(fleet.name()).catchabilityCovariates().stream()
                                .allMatch(effect -> stock.covariates().stream()
                                        .anyMatch(each -> each.name().equals(effect.covariate())
                                                && each.byYear().containsKey(year - effect.lag()))));
    }

    /** The ages of a fleet's table that are used: catch at an age with no F is not. */
    List<Integer> ages(Fleet fleet) {
        List<Fleet> fishers = fleet.kind() == Fleet.Kind.CATCH ? List.of(fleet) : parts(fleet);
        return fleet.ages().toList().stream()
                .filter(age -> fishers.isEmpty()
                        || fishers.stream()
                                .anyMatch(each -> fishing.of(each).ages().contains(age)))
                .toList();
    }

    /** The catch fleets of a sum. */
    List<Fleet> parts(Fleet sum) {
        return sum.parts().stream()
                .map(name -> stock.fleet(name)
                        .filter(part -> part.kind() == Fleet.Kind.CATCH)
                        .orElseThrow(
                                () -> new InputException(sum + " sums " + name + ", which is no catch fleet in use")))
                .toList();
    }

    /** An index's sd in one year, if that follows from its measure. */
    Optional<Function<YearState, Var>> impliedSd(Fleet fleet) {
        if (fleet.kind() != Fleet.Kind.INDEX) {
            return Optional.empty();
        }
        Plugin plugin = measures.get(fleet);
        return plugin.component() instanceof AbsoluteMeasure<?> absolute
                ? Optional.of(year ->
                        plugin.positive(realiser, () -> "the sd in " + year.year(), () -> sd(absolute, plugin, year)))
                : Optional.empty();
    }

    /** What a fleet samples: the catch, the numbers at the time of a survey, or an index's measure. */
    Var abundance(Fleet fleet, YearState year, int age) {
        return switch (fleet.kind()) {
            case CATCH -> year.catchNumbers(age, fleet);
            case CATCH_SUM ->
                Var.sum(parts(fleet).stream()
                        .map(part -> year.catchNumbers(age, part))
                        .toList());
            case SURVEY ->
                components.has(fleet)
                        ? year.ssb().times(components.share(fleet, year.year(), age))
                        : available(fleet, year, age);
            case INDEX -> measured(fleet, year);
        };
    }

    private Formula define(Fleet fleet) {
        if (fleet.kind() == Fleet.Kind.CATCH) {
            return (year, age, log) -> log.minus(catchScale(year, age).log());
        }
        return fleet.kind() == Fleet.Kind.CATCH_SUM || impliedSd(fleet).isPresent()
                ? (year, age, log) -> log
                : relative(fleet);
    }

    private Var available(Fleet fleet, YearState year, int age) {
        boolean gathers = settings.fleet(fleet.name()).plusGroup().orElse(false);
        int last = gathers && age == fleet.ages().last() ? year.ages().last() : age;
        return Var.sum(IntStream.rangeClosed(age, last)
                .mapToObj(each -> year.numbers(each, fleet.time()))
                .toList());
    }

    private Var measured(Fleet fleet, YearState year) {
        Plugin plugin = measures.get(fleet);
        IndexMeasure<?> measure = (IndexMeasure<?>) plugin.component();
        Function<StockYear, Var> formula = measured.get(fleet);
        Var value = plugin.call(() -> formula.apply(year));
        if (!(plugin.call(() -> realiser.start(value)) > 0) && (year.isClosed() || realiser.start(year.ssb()) == 0)) {
            throw new InputException(
                    "the index " + fleet + " measures '" + measure.describe().name()
                            + "', which has no value above 0 in " + year.year() + ", since "
                            + (year.isClosed()
                                    ? "that year is among the closedYears. Make its value there NA"
                                    : "maturity or stock weight is 0 at every age"));
        }
        return plugin.positive(realiser, () -> fleet + " in " + year.year(), () -> value);
    }

    /** log Q + b log X, with any covariates. */
    private Formula relative(Fleet fleet) {
        FleetSettings own = settings.fleet(fleet.name());
        Owner owner = new Owner(fleet, formulas::prepare);
        Scope context = new Scope(scope, AgeSmoother.Context.CATCHABILITY, owner);
        // All periods of a spawning component have one catchability and one power.
        IntUnaryOperator key = age -> components.has(fleet) ? Fleet.NO_AGE : age;
        List<Integer> ages = fleet.ages().toList();
        AgeCurve power = own.power()
                .map(smoothing -> context.byAge("power", smoothing, keys(ages, key), Scale.POSITIVE, 1))
                .orElse(age -> Var.ONE);
        Formula powered = (year, age, log) -> log.times(power.at(key.applyAsInt(age)));
        List<Integer> scaled = ages.stream()
                .filter(age -> own.absoluteAges().stream().noneMatch(range -> range.contains(age)))
                .toList();
        double typical = meanLogRatio(fleet, powered, scaled, 0);
        AgeCurve catchability = curves.declare(
                owner,
                AgeSmoother.Context.CATCHABILITY,
                own.catchability(),
                keys(scaled, key),
                Scale.POSITIVE,
                age -> meanLogRatio(fleet, powered, List.of(age), typical));
        IntFunction<Var> covariates = context.covariates(own.catchabilityCovariates());
        Surface drift = DriftScope.reported(
                scope, AgeSmoother.Context.CATCHABILITY, owner, own.get(FleetKeys.CATCHABILITY_DRIFT), keys(ages, key));
        return (year, age, log) -> {
            Var logQ = scaled.contains(age) ? catchability.at(key.applyAsInt(age)).log() : Var.ZERO;
            return powered.logPrediction(year, age, log)
                    .plus(logQ.plus(covariates.apply(year)).plus(drift.at(year, key.applyAsInt(age)).log()));
        };
    }

    private static List<Integer> keys(List<Integer> ages, IntUnaryOperator key) {
        return ages.stream().map(key::applyAsInt).distinct().toList();
    }

    private double meanLogRatio(Fleet fleet, Formula formula, List<Integer> ages, double otherwise) {
        double sum = 0;
        int count = 0;
        for (YearState year : years) {
            for (int age : ages) {
                if (fleet.isObserved(year.year(), age)) {
                    sum += Math.log(fleet.observations().get(year.year(), age))
                            - realiser.start(formula.logPrediction(
                                    year.year(),
                                    age,
                                    abundance(fleet, year, age).log()));
                    count++;
                }
            }
        }
        return count == 0 ? otherwise : sum / count;
    }

    private Plugin measure(Fleet fleet) {
        return new Plugin(
                catalogue,
                ExtensionPoint.INDEX_MEASURE,
                settings.fleet(fleet.name()).measures());
    }

    private Function<StockYear, Var> defineMeasure(Fleet fleet) {
        return MeasureScope.define(scope, fleet, measures.get(fleet));
    }

    private static <O extends Record> Var sd(AbsoluteMeasure<O> measure, Plugin plugin, YearState year) {
        return measure.sd(plugin.options(measure), year);
    }
}
