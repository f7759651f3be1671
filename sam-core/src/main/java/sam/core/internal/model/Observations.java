package sam.core.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.distribution.MultivariateNormal;
import sam.api.plugin.Scale;
import sam.api.settings.Centre;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.declare.Parameters;
import sam.core.internal.declare.PerFleet;
import sam.core.internal.law.Law;
import sam.core.internal.law.LogisticNormalLaw;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;

/** States the distribution of the fleets' observations, given the population. */
public final class Observations {
    /** What a fleet observes in one year: the law of its log observations at some ages, and their predictions. */
    public record Expected(List<Integer> ages, List<Var> logPredictions, List<Var> sds, Law law) {}

    private static final double START_TOTAL_SD = 0.3;

    private final ModelSettings settings;
    private final Realiser realiser;
    private final Parameters parameters;
    private final Predictions predictions;
    private final Spreads spreads;
    private final RoughStock rough;
    private final PerFleet<Function<MultivariateNormal, Law>> families = new PerFleet<>(this::family);

    Observations(
            ModelSettings settings,
            Realiser realiser,
            Parameters parameters,
            Predictions predictions,
            Spreads spreads,
            RoughStock rough) {
        this.rough = rough;
        this.settings = settings;
        this.realiser = realiser;
        this.parameters = parameters;
        this.predictions = predictions;
        this.spreads = spreads;
    }

    /** States what a fleet observed in some years, given what it samples in a year and at an age. */
    List<Observed> state(Fleet fleet, List<YearState> years, BiFunction<YearState, Integer, Var> abundance) {
        List<Integer> ages = predictions.ages(fleet);
        // These declare the fleet's parameters, even if it covers no year.
        predictions.of(fleet);
        families.prepare(fleet);
        // A fleet with no observations keeps its parameters, which others may share, but adds nothing to the density.
        boolean informative = fleet.hasObservations();
        List<Observed> all = new ArrayList<>();
        for (YearState year : years) {
            if (!predictions.covers(fleet, year.year()) || ages.isEmpty()) {
                continue;
            }
            Expected expected = expected(fleet, year, age -> abundance.apply(year, age));
            List<Site> sites =
                    ages.stream().map(age -> site(fleet, year.year(), age)).toList();
            if (informative) {
                realiser.observe(sites, expected.law());
            }
            for (int i = 0; i < ages.size(); i++) {
                all.add(new Observed(
                        fleet.name(),
                        year.year(),
                        ages.get(i),
                        sites.get(i),
                        expected.logPredictions().get(i),
                        expected.sds().get(i)));
            }
        }
        return all;
    }

    /** The year may lie beyond the model's own. */
    public Expected expected(Fleet fleet, YearState year) {
        return expected(fleet, year, age -> predictions.abundance(fleet, year, age));
    }

    private Expected expected(Fleet fleet, YearState year, IntFunction<Var> abundance) {
        List<Integer> ages = predictions.ages(fleet);
        Predictions.Formula formula = predictions.of(fleet);
        List<Var> means = ages.stream()
                .map(age -> formula.logPrediction(
                        year.year(), age, abundance.apply(age).log()))
                .toList();
        MultivariateNormal normal = spreads.around(fleet, year, ages, means);
        return new Expected(ages, means, normal.sds(), families.get(fleet).apply(normal));
    }

    /** The factor by which the true catch exceeds the reported one. */
    public Var catchScale(int year, int age) {
        return predictions.catchScale(year, age);
    }

    /** Whether a fleet is an index with no catchability, as one of the total catch is. */
    public boolean isAbsoluteIndex(Fleet fleet) {
        return predictions.impliedSd(fleet).isPresent();
    }

    private Site site(Fleet fleet, int year, int age) {
        double log = fleet.isObserved(year, age) ? Math.log(fleet.observations().get(year, age)) : Double.NaN;
        return new Site(
                "the observation of " + fleet + (age == Fleet.NO_AGE ? "" : " at age " + age) + " in " + year,
                log,
                year + Timing.MISSING,
                fleet.isCatch() ? rough.logUnit() : Double.NaN);
    }

    private Function<MultivariateNormal, Law> family(Fleet fleet) {
        FleetSettings own = settings.fleet(fleet.name());
        if (own.logisticNormal() && fleet.kind() != Fleet.Kind.INDEX) {
            refuseWithLogisticNormal(fleet, own, predictions.ages(fleet));
            Var totalSd = parameters.natural(Parameters.name("total-sd", fleet.name()), Scale.POSITIVE, START_TOTAL_SD);
            return normal -> new LogisticNormalLaw(normal, totalSd, own.heavyTails());
        }
        double heavyTails = fleet.kind() == Fleet.Kind.INDEX ? 0 : own.heavyTails();
        return normal -> new NormalLaw(settings.meanUnbiased() ? meanUnbiased(normal) : normal, heavyTails);
    }

    private static MultivariateNormal meanUnbiased(MultivariateNormal normal) {
        List<Var> means = IntStream.range(0, normal.size())
                .mapToObj(i -> normal.means()
                        .get(i)
                        .plus(Survival.shift(Centre.MEAN, normal.sds().get(i))))
                .toList();
        return new MultivariateNormal(means, normal.sds(), normal.correlation());
    }

    /** Its sds are those of log ratios, to which what is said of single observations does not carry over. */
    private void refuseWithLogisticNormal(Fleet fleet, FleetSettings own, List<Integer> ages) {
        Map<String, Boolean> conflicts = new LinkedHashMap<>();
        conflicts.put("a single age", ages.size() < 2);
        conflicts.put("weights", fleet.weights().isPresent());
        conflicts.put("extra sds", !own.extraSds().isEmpty());
        conflicts.put("given correlations", !fleet.correlations().isEmpty());

        conflicts.put("mean-unbiased observations", settings.meanUnbiased());
        conflicts.put("a sum of fleets", fleet.kind() == Fleet.Kind.CATCH_SUM);
        conflicts.put("the variance '" + own.observationVariance().name() + "'", !spreads.dependsOnAgeAlone(fleet));
        conflicts.forEach((what, present) -> {
            if (present) {
                throw new InputException(
                        fleet + " is logistic-normal, which describes ratios between ages and cannot be combined with "
                                + what);
            }
        });
    }
}
