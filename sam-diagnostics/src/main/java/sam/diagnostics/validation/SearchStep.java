package sam.diagnostics.validation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.data.Fleet;
import sam.api.fishing.FishingProcess;
import sam.api.observation.ObservationModel;
import sam.api.observation.ObservationModel.Feature;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeSmoother;

/** One question of a search, and the answers to try. */
record SearchStep(String name, List<SearchStep.Option> options) {
    private static final FleetSettings DEFAULTS = FleetSettings.builder().build();

    /** One fleet's changed settings; empty if the change does not apply or is there already. It can be sent to a cluster. */
    @FunctionalInterface
    interface Change extends Serializable {
        Optional<FleetSettings> apply(Catalogue catalogue, Fleet fleet, FleetSettings settings);
    }

    /** One answer. */
    record Option(String name, Change change) {
        /** Empty if no stock would change. */
        Optional<AssessmentModel> applyTo(AssessmentModel model, Catalogue catalogue) {
            return model.stocks().values().stream()
                            .anyMatch(own -> applyTo(own, catalogue).isPresent())
                    ? Optional.of(model.withEach(
                            (name, own) -> applyTo(own, catalogue).orElse(own)))
                    : Optional.empty();
        }

        /** Empty if the model would stay as it is. */
        Optional<Assessment> applyTo(Assessment model, Catalogue catalogue) {
            ModelSettings.Builder settings = model.settings().toBuilder();
            boolean changed = false;
            for (Fleet fleet : model.stock().fleets()) {
                FleetSettings own = model.settings().fleet(fleet.name());
                Optional<FleetSettings> next = own.used() ? change.apply(catalogue, fleet, own) : Optional.empty();
                next.ifPresent(each -> settings.fleet(fleet.name(), each));
                changed |= next.isPresent();
            }
            return changed
                    ? Optional.of(new Assessment(model.stock(), settings.build(), model.warnings()))
                    : Optional.empty();
        }
    }

    /** In the order in which they are taken. The sd comes first, since it weighs the data in all the others. */
    static List<SearchStep> of(SearchSpace space, Catalogue catalogue) {
        Fleet.Kind[] both = {Fleet.Kind.CATCH, Fleet.Kind.SURVEY};
        List<Option> variances = new ArrayList<>();
        variances.add(variance(DEFAULTS.observationVariance().name(), "all fleets", both));
        for (String name : space.variances()) {
            variances.add(variance(name, "the catch", Fleet.Kind.CATCH));
            variances.add(variance(name, "all fleets", both));
        }
        return List.of(
                new SearchStep(
                        "observation sd",
                        names(space, "constant").map(SearchStep::sd).toList()),
                new SearchStep(
                        "catchability",
                        names(space, "free").map(SearchStep::catchability).toList()),
                new SearchStep("observation variance", variances),
                new SearchStep("survey correlation", correlations(Fleet.Kind.SURVEY)),
                new SearchStep("catch correlation", correlations(Fleet.Kind.CATCH)),
                new SearchStep("F correlation", fishingCorrelations(catalogue)));
    }

    static Option sd(String name) {
        return new Option(
                name,
                (catalogue, fleet, own) -> Optional.of(own)
                        .filter(each -> fleet.kind() != Fleet.Kind.CATCH_SUM
                                && has(catalogue, own, Feature.SDS)
                                && isReplaced(catalogue, fleet, own.sd(), name))
                        .map(each -> each.toBuilder().sd(Choice.of(name)).build()));
    }

    static Option catchability(String name) {
        return new Option(
                name,
                (catalogue, fleet, own) -> Optional.of(own)
                        .filter(each -> !fleet.isCatch() && isReplaced(catalogue, fleet, own.catchability(), name))
                        .map(each ->
                                each.toBuilder().catchability(Choice.of(name)).build()));
    }

    private static boolean has(Catalogue catalogue, FleetSettings own, Feature feature) {
        Choice choice = own.distribution();
        return ((ObservationModel<?>) catalogue
                        .find(ExtensionPoint.OBSERVATION_MODEL, choice.name(), choice.place())
                        .component())
                .features()
                .contains(feature);
    }

    /** An index has no ages to smooth over. */
    private static boolean isReplaced(Catalogue catalogue, Fleet fleet, Smoothing smoothing, String name) {
        if (!(smoothing instanceof Choice choice)) {
            return true;
        }
        Component<?> smoother = catalogue
                .find(ExtensionPoint.AGE_SMOOTHER, choice.name(), choice.place())
                .component();
        return fleet.kind() != Fleet.Kind.INDEX
                && !choice.name().equals(name)
                && !((AgeSmoother<?>) smoother).isAssumption();
    }

    private static Stream<String> names(SearchSpace space, String also) {
        return Stream.concat(space.smoothers().stream(), Stream.of(also)).distinct();
    }

    private static Option variance(String name, String where, Fleet.Kind... kinds) {
        return new Option(
                name + " for " + where,
                (catalogue, fleet, own) -> Optional.of(own)
                        .filter(each -> List.of(kinds).contains(fleet.kind())
                                && has(catalogue, own, Feature.SDS)
                                && !has(catalogue, own, Feature.COMPOSITION)
                                && !own.observationVariance().name().equals(name))
                        .map(each -> each.toBuilder()
                                .observationVariance(Choice.of(name))
                                .build()));
    }

    private static List<Option> correlations(Fleet.Kind kind) {
        BiFunction<String, AgeCorrelation, Option> option = (name, correlation) -> new Option(
                name,
                (catalogue, fleet, own) -> Optional.of(own)
                        .filter(each -> fleet.kind() == kind
                                && fleet.ages().size() > 1
                                && has(catalogue, own, Feature.SDS)
                                && own.detectionLimit().isEmpty()
                                && !correlation.getClass().isInstance(own.correlation()))
                        .map(each -> each.toBuilder().correlation(correlation).build()));
        return List.of(
                option.apply("independent", new AgeCorrelation.Independent()),
                option.apply("ar1", new AgeCorrelation.Ar1(Choice.of("constant"))));
    }

    /** Those that any F process offers. Each applies to the fleets whose process does. */
    private static List<Option> fishingCorrelations(Catalogue catalogue) {
        return catalogue.entries().stream()
                .filter(entry -> entry.point() == ExtensionPoint.FISHING_PROCESS)
                .flatMap(entry ->
                        correlations(
                                (FishingProcess<?>) entry.component(),
                                Choice.of(entry.description().name()))
                                .keySet()
                                .stream())
                .distinct()
                .map(name -> new Option(name, (components, fleet, own) -> {
                    if (fleet.kind() != Fleet.Kind.CATCH) {
                        return Optional.empty();
                    }
                    Choice given = own.fishing();
                    Catalogue.Entry process =
                            components.find(ExtensionPoint.FISHING_PROCESS, given.name(), given.place());
                    return Optional.ofNullable(correlations((FishingProcess<?>) process.component(), given)
                                    .get(name))
                            .filter(options ->
                                    !options.equals(process.description().options(given)))
                            .map(options -> own.toBuilder()
                                    .fishing(new Choice(given.name(), options, given.place()))
                                    .build());
                }))
                .toList();
    }

    private static <O extends Record> Map<String, O> correlations(FishingProcess<O> process, Choice choice) {
        return process.correlations(process.describe().options(choice));
    }
}
