package sam.diagnostics.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.data.Fleet;
import sam.api.plugin.Description;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.Smoothing;
import sam.core.fishing.RandomWalkFishing;
import sam.core.fishing.StepCorrelation;

/** One question of a search, and the answers to try. */
record Step(String name, List<Step.Option> options) {
    private static final FleetSettings DEFAULTS = FleetSettings.builder().build();

    /** One fleet's changed settings; empty if the change does not apply or is there already. */
    @FunctionalInterface
    interface Change {
        Optional<FleetSettings> apply(Fleet fleet, FleetSettings settings);
    }

    /** One answer. */
    record Option(String name, Change change) {
        /** Empty if no stock would change. */
        Optional<AssessmentModel> applyTo(AssessmentModel model) {
            return model.stocks().values().stream().anyMatch(own -> applyTo(own).isPresent())
                    ? Optional.of(model.withEach((name, own) -> applyTo(own).orElse(own)))
                    : Optional.empty();
        }

        /** Empty if the model would stay as it is. */
        Optional<Assessment> applyTo(Assessment model) {
            ModelSettings.Builder settings = model.settings().toBuilder();
            boolean changed = false;
            for (Fleet fleet : model.stock().fleets()) {
                FleetSettings own = model.settings().fleet(fleet.name());
                Optional<FleetSettings> next = own.used() ? change.apply(fleet, own) : Optional.empty();
                next.ifPresent(each -> settings.fleet(fleet.name(), each));
                changed |= next.isPresent();
            }
            return changed
                    ? Optional.of(new Assessment(model.stock(), settings.build(), model.warnings()))
                    : Optional.empty();
        }
    }

    /** In the order in which they are taken. The sd comes first, since it weighs the data in all the others. */
    static List<Step> of(SearchSpace space) {
        Predicate<Fleet> catches = fleet -> fleet.kind() == Fleet.Kind.CATCH;
        Predicate<Fleet> surveys = fleet -> fleet.kind() == Fleet.Kind.SURVEY;
        List<Option> variances = new ArrayList<>();
        variances.add(variance(DEFAULTS.observationVariance().name(), "all fleets", catches.or(surveys)));
        for (String name : space.variances()) {
            variances.add(variance(name, "the catch", catches));
            variances.add(variance(name, "all fleets", catches.or(surveys)));
        }
        return List.of(
                new Step(
                        "observation sd", names(space, "constant").map(Step::sd).toList()),
                new Step(
                        "catchability",
                        names(space, "free").map(Step::catchability).toList()),
                new Step("observation variance", variances),
                new Step("survey correlation", correlations(surveys)),
                new Step("catch correlation", correlations(catches)),
                new Step(
                        "F correlation",
                        Stream.of(StepCorrelation.AR1, StepCorrelation.COMPOUND, StepCorrelation.INDEPENDENT)
                                .map(Step::fishing)
                                .toList()));
    }

    static Option sd(String name) {
        return new Option(
                name,
                (fleet, own) -> Optional.of(own)
                        .filter(each -> fleet.kind() != Fleet.Kind.CATCH_SUM && isReplaced(fleet, own.sd(), name))
                        .map(each -> each.toBuilder().sd(Choice.of(name)).build()));
    }

    static Option catchability(String name) {
        return new Option(
                name,
                (fleet, own) -> Optional.of(own)
                        .filter(each -> !fleet.isCatch() && isReplaced(fleet, own.catchability(), name))
                        .map(each ->
                                each.toBuilder().catchability(Choice.of(name)).build()));
    }

    /** A fixed value is the user's assumption, and an index has no ages to smooth over. */
    private static boolean isReplaced(Fleet fleet, Smoothing smoothing, String name) {
        return !(smoothing instanceof Choice choice)
                || !(fleet.kind() == Fleet.Kind.INDEX
                        || choice.name().equals(name)
                        || choice.name().equals("fixed"));
    }

    private static Stream<String> names(SearchSpace space, String also) {
        return Stream.concat(space.smoothers().stream(), Stream.of(also)).distinct();
    }

    private static Option variance(String name, String where, Predicate<Fleet> applies) {
        return new Option(
                name + " for " + where,
                (fleet, own) -> Optional.of(own)
                        .filter(each -> applies.test(fleet)
                                && !own.logisticNormal()
                                && !own.observationVariance().name().equals(name))
                        .map(each -> each.toBuilder()
                                .observationVariance(Choice.of(name))
                                .build()));
    }

    private static List<Option> correlations(Predicate<Fleet> applies) {
        BiFunction<String, AgeCorrelation, Option> option = (name, correlation) -> new Option(
                name,
                (fleet, own) -> Optional.of(own)
                        .filter(each -> applies.test(fleet)
                                && fleet.ages().size() > 1
                                && !correlation.getClass().isInstance(own.correlation()))
                        .map(each -> each.toBuilder().correlation(correlation).build()));
        return List.of(
                option.apply("independent", new AgeCorrelation.Independent()),
                option.apply("ar1", new AgeCorrelation.Ar1(Choice.of("constant"))));
    }

    private static Option fishing(StepCorrelation correlation) {
        Description<RandomWalkFishing.Options> walk = new RandomWalkFishing().describe();
        return new Option(correlation.toString(), (fleet, own) -> {
            Choice process = own.fishing();
            RandomWalkFishing.Options options =
                    process.options() instanceof RandomWalkFishing.Options given ? given : walk.defaults();
            if (fleet.kind() != Fleet.Kind.CATCH
                    || !process.name().equals(walk.name())
                    || options.correlation().equals(correlation)) {
                return Optional.empty();
            }
            Record changed = new RandomWalkFishing.Options(options.states(), options.sd(), correlation);
            return Optional.of(own.toBuilder()
                    .fishing(new Choice(walk.name(), changed, process.place()))
                    .build());
        });
    }
}
