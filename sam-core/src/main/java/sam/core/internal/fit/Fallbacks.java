package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import sam.api.AgeSet;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.fishing.FishingProcess;
import sam.api.observation.ObservationModel;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.smoothing.AgeSmoother;
import sam.core.FittedModel;
import sam.core.internal.declare.Parameters;
import sam.core.internal.declare.Plugin;
import sam.core.internal.model.StockModel;

/**
 * Changes the settings where the data leave a latent variable with a flat prior free to run off, or heavy tails leave no
 * single mode, so that the Laplace approximation fails. The change and its warning become part of the assessment, and so of a saved result.
 */
public final class Fallbacks {
    /** A first year's number that is this much smaller than the next year's has run off to zero. */
    private static final double VANISHED = 1e-4;

    private static final int MOST_LIGHTENINGS = 3;

    private Fallbacks() {}

    /** The fit, or else that of the changed model, if the fit needs a change and that converges. */
    public static FittedModel after(
            FittedModel fit, Catalogue catalogue, Function<AssessmentModel, FittedModel> fitter) {
        FittedModel repaired = forFlatPriors(fit, catalogue, fitter);
        return repaired.converged() ? repaired : forHeavyTails(fit, catalogue, fitter);
    }

    /** Lightens the tails of the observations step by step, until a fit converges. */
    private static FittedModel forHeavyTails(
            FittedModel fit, Catalogue catalogue, Function<AssessmentModel, FittedModel> fitter) {
        AssessmentModel model = fit.model();
        for (int round = 0; round < MOST_LIGHTENINGS; round++) {
            AssessmentModel before = model;
            model = before.withEach((name, own) -> lightened(own, fit.stock(name), catalogue));
            if (model.stocks().equals(before.stocks())) {
                break;
            }
            FittedModel next = fitter.apply(model);
            if (next.converged()) {
                return next;
            }
        }
        return fit;
    }

    private static Assessment lightened(Assessment last, Fit first, Catalogue catalogue) {
        ModelSettings.Builder settings = last.settings().toBuilder();
        List<String> changes = new ArrayList<>();
        for (Fleet fleet : first.stock().fleets()) {
            FleetSettings own = last.settings().fleet(fleet.name());
            Plugin plugin = new Plugin(catalogue, ExtensionPoint.OBSERVATION_MODEL, own.distribution());
            lighter((ObservationModel<?>) plugin.component(), plugin).ifPresent(options -> {
                settings.fleet(
                        fleet.name(),
                        own.toBuilder()
                                .distribution(Choice.of(own.distribution().name(), options))
                                .build());
                changes.add(fleet + " ("
                        + options.toString().replaceAll("^[^\\[]*\\[|\\]$", "").replace("=", ": ") + ")");
            });
        }
        return changes.isEmpty()
                ? last
                : changed(
                        first.assessment(),
                        settings,
                        "the fit fails with the tails that were asked for. It falls back on lighter ones for "
                                + String.join(", ", changes));
    }

    private static <O extends Record> Optional<O> lighter(ObservationModel<O> model, Plugin plugin) {
        return plugin.call(() -> model.withLighterTails(plugin.options(model)));
    }

    private static FittedModel forFlatPriors(
            FittedModel fit, Catalogue catalogue, Function<AssessmentModel, FittedModel> fitter) {
        AssessmentModel changed = fit.model()
                .withEach((name, own) -> forTwoAges(fit.stock(name), forFirstYear(fit.stock(name)), catalogue));
        if (changed.stocks().entrySet().stream()
                .allMatch(own -> own.getValue()
                        .warnings()
                        .equals(fit.stock(own.getKey()).assessment().warnings()))) {
            return fit;
        }
        try {
            FittedModel second = fitter.apply(changed);
            return second.converged() ? second : fit;
        } catch (InputException e) {
            // A rule or a link names a parameter that the change takes away.
            return fit;
        }
    }

    /** Whether two models have the same observations, so that their objectives are likely to be compared. */
    public static boolean haveSameData(AssessmentModel one, AssessmentModel other) {
        Function<AssessmentModel, List<List<?>>> data = model -> model.stocks().values().stream()
                .<List<?>>map(own -> List.of(
                        own.stock().fleets(), own.stock().tags(), own.settings().years()))
                .toList();
        return data.apply(one).equals(data.apply(other));
    }

    /** The two oldest ages meet in the plus group, where either can stand in for the other. */
    private static Assessment forFirstYear(Fit fit) {
        Assessment given = fit.assessment();
        Stock stock = model(fit).years().get(0).stock();
        int year = stock.years().first();
        List<Integer> unseen = stock.ages().toList().stream()
                .filter(age -> stock.fleets().stream().noneMatch(fleet -> fleet.isObserved(year, age)))
                .toList();
        boolean needed = unseen.stream()
                .filter(age -> age >= stock.ages().last() - 1)
                .anyMatch(age -> !fit.converged()
                        || fit.numbers().get(year, age)
                                < VANISHED * fit.numbers().get(year + 1, age));
        if (!needed || given.settings().initialMeans()) {
            return given;
        }
        return changed(
                given,
                given.settings().toBuilder().initialMeans(true),
                "the first year, " + year + ", has no observation at " + (unseen.size() == 1 ? "age " : "ages ")
                        + new AgeSet(unseen) + ", and the fit fails with a flat prior on its states."
                        + " It falls back on 'initialStates: estimated-means'");
    }

    /** Two ages barely tell the size of the stock, so it runs off with a latent catchability or a wrong selectivity. */
    private static Assessment forTwoAges(Fit fit, Assessment given, Catalogue catalogue) {
        Range ages = fit.stock().ages();
        if (fit.converged() || ages.size() > 2) {
            return given;
        }
        ModelSettings.Builder settings = given.settings().toBuilder();
        List<String> changes = new ArrayList<>();
        for (Fleet fleet : fit.stock().fleets()) {
            FleetSettings own = given.settings().fleet(fleet.name());
            String prefix = Parameters.name(AgeSmoother.Context.CATCHABILITY, fleet.name()) + ".";
            if (fit.parameters().stream()
                    .anyMatch(each ->
                            each.name().startsWith(prefix) && each.status() == ParameterEstimate.Status.LATENT)) {
                settings.fleet(
                        fleet.name(),
                        own.toBuilder().catchability(Choice.of("free")).build());
                changes.add("'catchability: free' for " + fleet);
            }
            if (model(fit).sharesOneF(fleet)) {
                Component<?> chosen = catalogue
                        .find(ExtensionPoint.FISHING_PROCESS, own.fishing().name(), "")
                        .component();
                withStatePerAge((FishingProcess<?>) chosen, own.fishing(), ages).ifPresent(process -> {
                    settings.fleet(
                            fleet.name(), own.toBuilder().fishing(process).build());
                    changes.add("'fishing: {states: " + ages.toList() + "}' for " + fleet);
                });
            }
        }
        return changes.isEmpty()
                ? given
                : changed(
                        given,
                        settings,
                        "with only two ages, the fit fails as it is set up. It falls back on "
                                + String.join(", ", changes));
    }

    private static <O extends Record> Optional<Choice> withStatePerAge(
            FishingProcess<O> process, Choice choice, Range ages) {
        return process.withStatePerAge(process.describe().options(choice), ages.toList())
                .map(options -> Choice.of(choice.name(), options));
    }

    private static Assessment changed(Assessment given, ModelSettings.Builder settings, String warning) {
        List<String> warnings = new ArrayList<>(given.warnings());
        warnings.add(warning);
        return new Assessment(given.stock(), settings.build(), warnings);
    }

    private static StockModel model(Fit fit) {
        return StockFit.of(fit).source().model();
    }
}
