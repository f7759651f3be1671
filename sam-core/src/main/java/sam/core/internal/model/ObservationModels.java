package sam.core.internal.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.observation.ObservationModel;
import sam.api.observation.ObservationModel.Feature;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.Choice;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.Smoothing;
import sam.autodiff.Var;
import sam.core.internal.declare.Parameters;
import sam.core.internal.declare.Plugin;
import sam.core.internal.law.FleetLaw;

/** Sets up each fleet's observation model, and refuses the settings that it does not take. */
final class ObservationModels {
    private final Stock stock;
    private final ModelSettings settings;
    private final Catalogue catalogue;
    private final Parameters parameters;
    private final Predictions predictions;
    private final Spreads spreads;
    private final Warnings warnings;

    ObservationModels(
            Stock stock,
            ModelSettings settings,
            Catalogue catalogue,
            Parameters parameters,
            Predictions predictions,
            Spreads spreads,
            Warnings warnings) {
        this.stock = stock;
        this.settings = settings;
        this.catalogue = catalogue;
        this.parameters = parameters;
        this.predictions = predictions;
        this.spreads = spreads;
        this.warnings = warnings;
    }

    FleetLaw.Observing define(Fleet fleet) {
        FleetSettings own = settings.fleet(fleet.name());
        Plugin plugin = plugin(fleet);
        Set<Feature> features = features(plugin);
        double heavyTails = fleet.kind() == Fleet.Kind.INDEX ? 0 : own.heavyTails();
        refuseConflicts(fleet, own, features, heavyTails);
        requireSdsOfSources(fleet);
        warn(fleet, own, features);
        ObservationModel.Context context = new FleetContext(fleet, heavyTails, settings.meanUnbiased(), parameters);
        return new FleetLaw.Observing(
                plugin,
                plugin.call(() -> define((ObservationModel<?>) plugin.component(), plugin, context)),
                features,
                heavyTails > 0,
                Math.log(own.detectionLimit().orElse(0.0)));
    }

    /** A year with no observations, as one to come is, takes the last size before it. */
    double sampleSize(Fleet fleet, int year) {
        NavigableMap<Integer, Double> sizes =
                new TreeMap<>(settings.fleet(fleet.name()).sampleSizes());
        sizes.values().removeIf(size -> size < 1);
        if (sizes.isEmpty() || (fleet.isObserved(year) && !sizes.containsKey(year))) {
            throw new InputException(fleet + " has observations in " + year
                    + ", but no sample size of 1 or more. Give one under 'sampleSizes', or make that year NA");
        }
        return Objects.requireNonNullElse(sizes.floorEntry(year), sizes.firstEntry())
                .getValue();
    }

    /** A composition that Java code sets for every fleet does not apply to an index. */
    private Plugin plugin(Fleet fleet) {
        Choice choice = settings.fleet(fleet.name()).distribution();
        Plugin plugin = new Plugin(catalogue, ExtensionPoint.OBSERVATION_MODEL, choice);
        return fleet.kind() == Fleet.Kind.INDEX
                        && choice.place().isEmpty()
                        && features(plugin).contains(Feature.COMPOSITION)
                ? new Plugin(
                        catalogue,
                        ExtensionPoint.OBSERVATION_MODEL,
                        FleetKeys.DISTRIBUTION.byDefault().orElseThrow())
                : plugin;
    }

    private static Set<Feature> features(Plugin plugin) {
        return plugin.call(((ObservationModel<?>) plugin.component())::features);
    }

    private static <O extends Record> ObservationModel.Formula define(
            ObservationModel<O> model, Plugin plugin, ObservationModel.Context context) {
        return model.define(plugin.options(model), context);
    }

    private void refuseConflicts(Fleet fleet, FleetSettings own, Set<Feature> features, double heavyTails) {
        boolean correlated =
                fleet.kind() != Fleet.Kind.INDEX && !(own.correlation() instanceof AgeCorrelation.Independent);
        boolean composition = features.contains(Feature.COMPOSITION);
        boolean singleSds = features.contains(Feature.SDS) && !composition;
        Map<String, Boolean> conflicts = new LinkedHashMap<>();
        conflicts.put("a single age", composition && predictions.ages(fleet).size() < 2);
        conflicts.put("weights", !singleSds && fleet.weights().isPresent());
        conflicts.put("extra sds", !singleSds && !own.extraSds().isEmpty());
        conflicts.put("given correlations", !singleSds && !fleet.correlations().isEmpty());
        conflicts.put(
                "mean-unbiased observations", !features.contains(Feature.MEAN_UNBIASED) && settings.meanUnbiased());
        conflicts.put("a sum of fleets", !singleSds && fleet.kind() == Fleet.Kind.CATCH_SUM);
        conflicts.put(
                "the variance '" + own.observationVariance().name() + "'",
                !singleSds && !spreads.dependsOnAgeAlone(fleet));
        conflicts.put("a correlation between ages", !features.contains(Feature.SDS) && correlated);
        conflicts.put(
                "sdDrift",
                !features.contains(Feature.SDS) && own.get(FleetKeys.SD_DRIFT).isPresent());
        conflicts.put("heavyTails", !features.contains(Feature.NORMAL) && heavyTails > 0);
        conflicts.put("a detectionLimit", composition && own.detectionLimit().isPresent());
        conflicts.put(
                "sampleSizes",
                !features.contains(Feature.SAMPLE_SIZES) && !own.sampleSizes().isEmpty());
        String is = fleet + " is " + own.distribution().name();
        conflicts.forEach((what, present) -> {
            if (present) {
                throw Plugin.mistake(
                        own.distribution().place(),
                        is + ", which " + (composition ? "describes ratios between ages and " : "")
                                + "cannot be combined with " + what);
            }
        });
        if (features.contains(Feature.SAMPLE_SIZES) && own.sampleSizes().isEmpty()) {
            throw Plugin.mistake(own.distribution().place(), is + ", which needs 'sampleSizes'");
        }
        if (own.detectionLimit().isPresent()
                && (correlated || !fleet.correlations().isEmpty() || fleet.kind() == Fleet.Kind.CATCH_SUM)) {
            throw new InputException(
                    fleet + " has a detectionLimit, which cannot be combined with a correlation between ages");
        }
    }

    /** A sum of fleets and an index of the total catch take their sds from those of the catch fleets. */
    private void requireSdsOfSources(Fleet fleet) {
        for (Fleet source : predictions.impliedSd(fleet).isPresent() ? stock.catchFleets() : predictions.parts(fleet)) {
            Choice choice = settings.fleet(source.name()).distribution();
            if (!features(plugin(source)).contains(Feature.SDS)) {
                throw Plugin.mistake(
                        choice.place(),
                        source + " is " + choice.name() + ", which has no sds at age, but the sd of " + fleet
                                + " follows from those");
            }
        }
    }

    private void warn(Fleet fleet, FleetSettings own, Set<Feature> features) {
        if (!features.contains(Feature.SDS) && hasOwnSd(fleet, own.sd())) {
            warnings.add(own.sd().place() + ": the sd set here is not used for " + fleet + ", which is "
                    + own.distribution().name());
        }
        own.detectionLimit().ifPresent(limit -> {
            long below = Arrays.stream(fleet.observations().values().toArray())
                    .flatMapToDouble(Arrays::stream)
                    .filter(value -> value > 0 && value < limit)
                    .count();
            if (below > 0) {
                warnings.add(
                        fleet + " has " + below + (below == 1 ? " value" : " values")
                                + " above 0 and below its detectionLimit, taken as measured. Only a 0 stands for a value below the limit");
            }
        });
    }

    /** A saved model names the default sd of every fleet, and one that is set for all fleets serves the others. */
    private boolean hasOwnSd(Fleet fleet, Smoothing sd) {
        return !sd.place().isEmpty()
                && !(sd instanceof Choice choice
                        && FleetKeys.SD.yamlDefault().orElseThrow() instanceof Choice usual
                        && choice.name().equals(usual.name()))
                && stock.fleets().stream()
                        .noneMatch(other -> !other.name().equals(fleet.name())
                                && settings.fleet(other.name()).sd().place().equals(sd.place()));
    }

    private record FleetContext(Fleet fleet, double heavyTails, boolean isMeanUnbiased, Parameters parameters)
            implements ObservationModel.Context {
        @Override
        public Var parameter(String name, Scale scale, double start) {
            return parameters.natural(Parameters.name(name, fleet.name()), scale, start);
        }
    }
}
