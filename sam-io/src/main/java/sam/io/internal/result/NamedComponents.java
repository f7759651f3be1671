package sam.io.internal.result;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.observation.AbsoluteMeasure;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.Choice;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.api.settings.IcesKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.RandomField;
import sam.multistock.settings.ErrorCorrelation;
import sam.multistock.settings.ScaledFishing;

/** Finds the components that a model's settings name, those inside other components' options too. */
final class NamedComponents {
    private final Catalogue catalogue;
    private final Set<Catalogue.Entry> found = new LinkedHashSet<>();

    private NamedComponents(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Each component once, by extension point and then by name. */
    private static List<Catalogue.Entry> of(Assessment assessment, Catalogue catalogue) {
        NamedComponents search = new NamedComponents(catalogue);
        ModelSettings settings = assessment.settings();
        search.add(ExtensionPoint.RECRUITMENT, settings.recruitment());
        search.smoothers(List.of(settings.recruitmentSd(), settings.survivalSd()));
        settings.get(ModelKeys.RECRUITMENT_ERRORS)
                .ifPresent(choice -> search.add(ExtensionPoint.RECRUITMENT_ERRORS, choice));
        settings.get(ModelKeys.NATURAL_MORTALITY_SCALE).ifPresent(search::smoothers);
        Stream.of(ModelKeys.NATURAL_MORTALITY_DRIFT, ModelKeys.RECRUITMENT_SD_DRIFT, ModelKeys.SURVIVAL_SD_DRIFT)
                .map(settings::get)
                .forEach(search::drift);
        Stream.of(settings.stockWeightField(), settings.maturityField(), settings.naturalMortalityField())
                .forEach(field -> field.ifPresent(search::field));
        // A sum takes its errors from the fleets that it sums.
        assessment.stock().fleets().stream()
                .filter(fleet -> fleet.kind() != Fleet.Kind.CATCH_SUM)
                .filter(fleet -> fleet.kind() == Fleet.Kind.CATCH
                        || settings.fleet(fleet.name()).used())
                .forEach(fleet -> search.fleet(fleet.kind(), settings.fleet(fleet.name())));
        settings.referencePoints().ices().stream()
                .flatMap(ices -> Stream.concat(
                        ices.get(IcesKeys.CURVES).stream(),
                        ices.get(IcesKeys.SENSITIVITY).stream()
                                .flatMap(changes -> changes.get(IcesKeys.Sensitivity.CURVES).stream())))
                .filter(curve ->
                        !List.of(IcesKeys.SEGMENTED, IcesKeys.SEGMENTED_AT_BLIM).contains(curve.name()))
                .forEach(curve -> search.add(ExtensionPoint.RECRUITMENT, curve));
        assessment.stock().fleets().stream()
                .map(fleet -> settings.fleet(fleet.name()))
                .filter(own -> own.used()
                        && !own.distribution()
                                .name()
                                .equals(FleetKeys.DISTRIBUTION
                                        .byDefault()
                                        .orElseThrow()
                                        .name()))
                .forEach(own -> search.add(ExtensionPoint.OBSERVATION_MODEL, own.distribution()));
        settings.mse()
                .ifPresent(mse -> mse.rules().values().forEach(rule -> search.add(ExtensionPoint.HARVEST_RULE, rule)));
        return search.found.stream()
                .sorted(Comparator.comparing(Catalogue.Entry::point)
                        .thenComparing(entry -> entry.description().name()))
                .toList();
    }

    /** Those of each stock, and then the age smoothers that belong to no single stock. */
    static Set<Catalogue.Entry> of(AssessmentModel model, Catalogue catalogue) {
        NamedComponents search = new NamedComponents(catalogue);
        model.stocks().values().forEach(own -> search.found.addAll(of(own, catalogue)));
        for (ErrorCorrelation correlation : model.correlations()) {
            if (correlation instanceof ErrorCorrelation.Survivors survivors) {
                search.smoothers(survivors.smoother());
            }
        }
        model.sums().forEach(sum -> sum.availability().ifPresent(search::smoothers));
        for (ScaledFishing scaled : model.scaledFishing()) {
            search.smoothers(scaled.byAge());
            scaled.byYear().ifPresent(search::smoothers);
            scaled.trend().ifPresent(search::smoothers);
        }
        return search.found;
    }

    private void fleet(Fleet.Kind kind, FleetSettings settings) {
        if (kind == Fleet.Kind.INDEX) {
            Choice measure = settings.measures();
            add(ExtensionPoint.INDEX_MEASURE, measure);
            if (catalogue
                            .find(ExtensionPoint.INDEX_MEASURE, measure.name(), measure.place())
                            .component()
                    instanceof AbsoluteMeasure<?>) {
                return;
            }
        }
        add(ExtensionPoint.OBSERVATION_VARIANCE, settings.observationVariance());
        smoothers(settings.sd());
        drift(settings.get(FleetKeys.SD_DRIFT));
        if (kind == Fleet.Kind.CATCH) {
            add(ExtensionPoint.FISHING_PROCESS, settings.fishing());
            drift(settings.get(FleetKeys.FISHING_SD_DRIFT));
            settings.catchWeightField().ifPresent(this::field);
        } else {
            smoothers(settings.catchability());
            drift(settings.get(FleetKeys.CATCHABILITY_DRIFT));
            if (settings.get(FleetKeys.SPAWNING_COMPONENT)) {
                smoothers(settings.get(FleetKeys.SHARE_SD));
            }
            settings.power().ifPresent(this::smoothers);
        }
        if (kind != Fleet.Kind.INDEX && settings.correlation() instanceof AgeCorrelation.Ar1 ar1) {
            smoothers(ar1.distance());
        }
    }

    private void drift(Optional<Choice> drift) {
        drift.ifPresent(choice -> add(ExtensionPoint.DRIFT, choice));
    }

    private void field(RandomField field) {
        smoothers(field.mean());
        smoothers(field.sd());
    }

    private void add(ExtensionPoint point, Choice choice) {
        Catalogue.Entry entry = catalogue.find(point, choice.name(), choice.place());
        found.add(entry);
        Record options = choice.options() == null ? entry.description().defaults() : choice.options();
        for (RecordComponent field : options.getClass().getRecordComponents()) {
            Method accessor = field.getAccessor();
            accessor.trySetAccessible();
            try {
                smoothers(accessor.invoke(options));
            } catch (ReflectiveOperationException e) {
                throw new InputException(
                        "'" + choice.name() + "' from " + entry.origin() + " does not give its option '"
                                + field.getName() + "'",
                        e);
            }
        }
    }

    private void smoothers(@Nullable Object value) {
        if (value instanceof Choice choice) {
            add(ExtensionPoint.AGE_SMOOTHER, choice);
        } else if (value instanceof List<?> list) {
            list.forEach(this::smoothers);
        }
    }
}
