package sam.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import sam.api.data.Fleet;
import sam.api.distribution.MultivariateNormal;
import sam.api.observation.ObservationModel;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.declare.PerFleet;
import sam.core.internal.law.FleetLaw;
import sam.core.internal.law.FleetYear;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;

/** States the distribution of the fleets' observations, given the population. */
public final class Observations {
    private final ModelSettings settings;
    private final Realiser realiser;
    private final ObservationModels models;
    private final Predictions predictions;
    private final Spreads spreads;
    private final RoughStock rough;
    private final PerFleet<FleetLaw.Observing> observing;

    Observations(
            ModelSettings settings,
            Realiser realiser,
            ObservationModels models,
            Predictions predictions,
            Spreads spreads,
            RoughStock rough) {
        this.rough = rough;
        this.settings = settings;
        this.realiser = realiser;
        this.models = models;
        this.predictions = predictions;
        this.spreads = spreads;
        observing = new PerFleet<>(models::define);
    }

    /** States what a fleet observed in some years, given what it samples in a year and at an age. */
    List<Observed> state(Fleet fleet, List<YearState> years, BiFunction<YearState, Integer, Var> abundance) {
        List<Integer> ages = predictions.ages(fleet);
        // These declare the fleet's parameters, even if it covers no year.
        predictions.of(fleet);
        observing.prepare(fleet);
        // A fleet with no observations keeps its parameters, which others may share, but adds nothing to the density.
        boolean informative = fleet.hasObservations();
        FleetSettings own = settings.fleet(fleet.name());
        List<Observed> all = new ArrayList<>();
        for (YearState year : years) {
            if (!predictions.covers(fleet, year.year()) || ages.isEmpty()) {
                continue;
            }
            FleetLaw law = law(fleet, year, age -> abundance.apply(year, age));
            List<Site> sites =
                    ages.stream().map(age -> site(fleet, year.year(), age)).toList();
            FleetLaw stated = law.observedAt(ages.stream()
                    .filter(age -> own.isObserved(fleet, year.year(), age))
                    .toList());
            if (informative && !stated.year().ages().isEmpty()) {
                realiser.observe(
                        stated.year().ages().stream()
                                .map(age -> sites.get(ages.indexOf(age)))
                                .toList(),
                        stated);
            }
            for (int i = 0; i < ages.size(); i++) {
                all.add(new Observed(
                        fleet.name(),
                        year.year(),
                        ages.get(i),
                        sites.get(i),
                        law.centre(i),
                        law.year().sd(i),
                        Optional.of(law)));
            }
        }
        return all;
    }

    /** What a fleet observes in a year, which may lie beyond the model's own. */
    public FleetLaw law(Fleet fleet, YearState year) {
        return law(fleet, year, age -> predictions.abundance(fleet, year, age));
    }

    /** The same, given what it samples at each age. */
    public FleetLaw law(Fleet fleet, YearState year, IntFunction<Var> abundance) {
        List<Integer> ages = predictions.ages(fleet);
        Predictions.Formula formula = predictions.of(fleet);
        List<Var> atTrueAge = ages.stream()
                .map(age -> formula.logPrediction(
                        year.year(), age, abundance.apply(age).log()))
                .toList();
        List<Var> means = AgeingError.read(fleet, settings.fleet(fleet.name()), year.ages(), ages, atTrueAge);
        FleetLaw.Observing own = observing.get(fleet);
        Optional<MultivariateNormal> errors = own.features().contains(ObservationModel.Feature.SDS)
                ? Optional.of(spreads.around(fleet, year, ages, means))
                : Optional.empty();
        return new FleetLaw(
                own, new FleetYear(year.year(), ages, means, errors, () -> models.sampleSize(fleet, year.year())));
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
        double log = settings.fleet(fleet.name()).isObserved(fleet, year, age)
                ? Math.log(fleet.observations().get(year, age))
                : Double.NaN;
        return new Site(
                "the observation of " + fleet + (age == Fleet.NO_AGE ? "" : " at age " + age) + " in " + year,
                log,
                year + Timing.MISSING,
                fleet.isCatch() ? rough.logUnit() : Double.NaN);
    }
}
