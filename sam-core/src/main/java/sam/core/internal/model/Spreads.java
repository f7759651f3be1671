package sam.core.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.observation.ObservationVariance;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.process.Surface;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.Smoothing;
import sam.autodiff.Var;
import sam.core.internal.declare.DriftScope;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.Parameters;
import sam.core.internal.declare.PerFleet;
import sam.core.internal.declare.Plugin;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.Realiser;

/** The covariance of one fleet's log observations in one year. */
final class Spreads {
    private final ModelSettings settings;
    private final Catalogue catalogue;
    private final Realiser realiser;
    private final Scope scope;
    private final Parameters parameters;
    private final Predictions predictions;
    private final AgeCorrelations correlations;
    private final Warnings warnings;
    private final PerFleet<Optional<Variance>> variances = new PerFleet<>(this::define);
    private final PerFleet<Factors> extras = new PerFleet<>(this::extras);

    Spreads(
            ModelSettings settings,
            Catalogue catalogue,
            Realiser realiser,
            Scope scope,
            Parameters parameters,
            Predictions predictions,
            AgeCorrelations correlations,
            Warnings warnings) {
        this.settings = settings;
        this.catalogue = catalogue;
        this.realiser = realiser;
        this.scope = scope;
        this.parameters = parameters;
        this.predictions = predictions;
        this.correlations = correlations;
        this.warnings = warnings;
    }

    /** The normal vector about the given log predictions, one for each of the ages. */
    MultivariateNormal around(Fleet fleet, YearState year, List<Integer> ages, List<Var> means) {
        Optional<Function<YearState, Var>> implied = predictions.impliedSd(fleet);
        if (implied.isPresent()) {
            if (fleet.weights().isPresent()) {
                warnings.add(
                        "the weights of " + fleet + " are not used, since its sd follows from those of the catches");
            }
            return MultivariateNormal.independent(means, List.of(implied.get().apply(year)));
        }
        Optional<MultivariateNormal> sum =
                fleet.kind() == Fleet.Kind.CATCH_SUM ? Optional.of(sum(fleet, year, ages, means)) : Optional.empty();
        List<Var> sds = new ArrayList<>();
        for (int i = 0; i < ages.size(); i++) {
            int index = i;
            int age = ages.get(i);
            sds.add(adjusted(
                    fleet,
                    year.year(),
                    age,
                    plain -> sum.isPresent()
                            ? sum.get().sds().get(index)
                            : sd(fleet, new Cell(year.year(), age, means.get(index), plain))));
        }
        Correlation correlation = correlations
                .given(fleet, year.year())
                .or(() -> sum.map(MultivariateNormal::correlation))
                .orElseGet(() -> correlations.estimated(fleet));
        return new MultivariateNormal(means, sds, correlation);
    }

    /** A catch fleet's sd before weights and links; zero at an age that it does not observe. */
    Var plainSd(Fleet fleet, YearState year, int age) {
        return fleet.ages().contains(age) && year.fishes(age, fleet)
                ? sd(
                        fleet,
                        new Cell(year.year(), age, year.catchNumbers(age, fleet).log(), true))
                : Var.ZERO;
    }

    boolean dependsOnAgeAlone(Fleet fleet) {
        return ((ObservationVariance<?>) plugin(fleet).component()).dependsOnAgeAlone();
    }

    private Plugin plugin(Fleet fleet) {
        return new Plugin(
                catalogue,
                ExtensionPoint.OBSERVATION_VARIANCE,
                settings.fleet(fleet.name()).observationVariance());
    }

    /** A weight comes before an extra factor, and both apply to the plain sd. */
    private Var adjusted(Fleet fleet, int year, int age, Function<Boolean, Var> sd) {
        double weight = fleet.weights().map(table -> table.get(year, age)).orElse(Double.NaN);
        if (Double.isNaN(weight)) {
            Optional<Var> extra = extras.get(fleet).at(year, age);
            return extra.isPresent() ? sd.apply(true).times(extra.get()) : sd.apply(false);
        }
        if (!(weight > 0 && weight < Double.POSITIVE_INFINITY)) {
            throw new InputException(
                    "the weight of " + fleet + " at age " + age + " in " + year + " must be above zero, not " + weight);
        }
        return settings.fleet(fleet.name()).weightsAreVariances()
                ? Var.of(Math.sqrt(weight))
                : sd.apply(true).dividedBy(Math.sqrt(weight));
    }

    private Var sd(Fleet fleet, Cell cell) {
        Variance variance = variances.get(fleet).orElseThrow();
        return variance.plugin()
                .positive(
                        realiser,
                        () -> "the sd of " + fleet + " at age " + cell.age() + " in " + cell.year(),
                        () -> variance.spread().sd(cell));
    }

    /** The sum over the parts of G Σ G, where G holds a part's shares of the predicted catch. */
    private MultivariateNormal sum(Fleet fleet, YearState year, List<Integer> ages, List<Var> logTotals) {
        int size = ages.size();
        Var[][] covariance = new Var[size][size];
        Arrays.stream(covariance).forEach(row -> Arrays.fill(row, Var.ZERO));
        for (Fleet part : predictions.parts(fleet)) {
            List<Integer> own = predictions.ages(part);
            Correlation correlation = correlations.estimated(part);
            Var[] scaled = new Var[size];
            for (int i = 0; i < size; i++) {
                int age = ages.get(i);
                if (!own.contains(age)) {
                    continue;
                }
                scaled[i] = year.catchNumbers(age, part)
                        .log()
                        .minus(logTotals.get(i))
                        .exp()
                        .times(plainSd(part, year, age));
                for (int j = 0; j <= i; j++) {
                    if (own.contains(ages.get(j))) {
                        Var rho = i == j ? Var.ONE : correlation.between(own.indexOf(age), own.indexOf(ages.get(j)));
                        covariance[i][j] =
                                covariance[i][j].plus(scaled[i].times(scaled[j]).times(rho));
                    }
                }
            }
        }
        List<Var> sds =
                IntStream.range(0, size).mapToObj(i -> covariance[i][i].sqrt()).toList();
        return new MultivariateNormal(
                logTotals,
                sds,
                Correlation.of(
                        size, (i, j) -> covariance[i][j].dividedBy(sds.get(i)).dividedBy(sds.get(j))));
    }

    private Optional<Variance> define(Fleet fleet) {
        if (fleet.kind() == Fleet.Kind.CATCH_SUM || predictions.impliedSd(fleet).isPresent()) {
            return Optional.empty();
        }
        FleetSettings own = settings.fleet(fleet.name());
        Plugin plugin = plugin(fleet);
        FleetScope context = new FleetScope(fleet, plugin);
        ObservationVariance.Spread spread =
                plugin.call(() -> define((ObservationVariance<?>) plugin.component(), plugin, context));
        context.process()
                .setFormula(year -> context.ages().stream()
                        .map(age -> plugin.call(() -> spread.sd(new Cell(year, age, Var.ZERO, false))))
                        .toList());
        if (!context.askedForSd && !own.sd().place().isEmpty()) {
            warnings.add(own.sd().place() + ": the sd set here is not used for " + fleet + ", whose variance is '"
                    + own.observationVariance().name() + "'");
        }
        Surface drift = DriftScope.reported(
                scope,
                ObservationVariance.Context.SD,
                new Owner(fleet, other -> {}),
                own.get(FleetKeys.SD_DRIFT),
                context.ages());
        return Optional.of(new Variance(plugin, cell -> spread.sd(cell).times(drift.at(cell.year(), cell.age()))));
    }

    private static <O extends Record> ObservationVariance.Spread define(
            ObservationVariance<O> model, Plugin plugin, FleetScope context) {
        return model.define(plugin.options(model), context);
    }

    private Factors extras(Fleet fleet) {
        Factors factors = new Factors(parameters, "extra-sd");
        settings.fleet(fleet.name())
                .extraSds()
                .forEach(
                        extra -> factors.add(fleet.name(), extra.years(), extra.ages(), extra.shared(), extra.place()));
        return factors;
    }

    private record Variance(Plugin plugin, ObservationVariance.Spread spread) {}

    private record Cell(int year, int age, Var logPrediction, boolean isWeighted)
            implements ObservationVariance.Observation {}

    private final class FleetScope extends Scope implements ObservationVariance.Context {
        private final Fleet fleet;
        private boolean askedForSd;

        FleetScope(Fleet fleet, Plugin plugin) {
            super(scope, "observation", new Owner(fleet, variances::prepare), plugin);
            this.fleet = fleet;
        }

        @Override
        public Fleet fleet() {
            return fleet;
        }

        @Override
        public List<Integer> ages() {
            return predictions.ages(fleet);
        }

        @Override
        public Smoothing sd() {
            askedForSd = true;
            return settings.fleet(fleet.name()).sd();
        }
    }
}
