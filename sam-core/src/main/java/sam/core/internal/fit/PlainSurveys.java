package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.result.Fit;
import sam.api.result.SavedModel;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.FleetKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.core.FittedModel;
import sam.core.internal.model.StockModel;

/**
 * Checks the scale of a model whose catchability both drifts and has an assumed shape. Each of those makes up for a small
 * change in the other, so {@link StockScale} cannot see what they hide together, and it takes a second fit.
 */
public final class PlainSurveys {
    private PlainSurveys() {}

    /** The model without the warning of an earlier check. */
    public static AssessmentModel unchecked(AssessmentModel model) {
        return model.withEach((name, own) -> withWarnings(
                own,
                own.warnings().stream()
                        .filter(warning -> !warning.startsWith(FittedModel.WEAK_SCALE))
                        .toList()));
    }

    /** The fit, with a warning in its model if its SSB hangs on those assumptions. A saved result then keeps that. */
    public static FittedModel check(
            FittedModel fit,
            Function<AssessmentModel, FittedModel> fitter,
            Function<SavedModel, FittedModel> restorer) {
        if (!fit.converged()
                || fit.stocks().values().stream().allMatch(own -> surveys(own).isEmpty())) {
            return fit;
        }
        Optional<FittedModel> other = attempt(fitter, fit.model().withEach((name, own) -> plain(fit.stock(name))));
        AssessmentModel warned = fit.model().withEach((name, own) -> {
            List<String> warnings = new ArrayList<>(own.warnings());
            other.flatMap(plain -> warning(fit.stock(name), plain.stock(name))).ifPresent(warnings::add);
            return withWarnings(own, warnings);
        });
        if (warned.stocks().equals(fit.model().stocks())) {
            return fit;
        }
        SavedModel saved = fit.save();
        return restorer.apply(new SavedModel(warned, saved.optimum(), saved.biasCorrected(), saved.seconds()));
    }

    private static Optional<FittedModel> attempt(Function<AssessmentModel, FittedModel> fitter, AssessmentModel model) {
        try {
            return Optional.of(fitter.apply(model)).filter(FittedModel::converged);
        } catch (InputException e) {
            // The default smoother's module is absent, or a link names a parameter that the change takes away.
            return Optional.empty();
        }
    }

    /** The surveys to change; none if the fit already warns of its scale. */
    private static List<Fleet> surveys(Fit fit) {
        ModelSettings settings = fit.assessment().settings();
        return fit.warnings().stream().anyMatch(warning -> warning.startsWith(FittedModel.WEAK_SCALE))
                ? List.of()
                : StockScale.assumedCurves(model(fit)).stream()
                        .flatMap(curve -> fit.stock().fleet(curve.fleet()).stream())
                        .filter(fleet -> settings.fleet(fleet.name())
                                .get(FleetKeys.CATCHABILITY_DRIFT)
                                .isPresent())
                        .toList();
    }

    private static Assessment plain(Fit fit) {
        ModelSettings given = fit.assessment().settings();
        ModelSettings.Builder settings = given.toBuilder().set(ModelKeys.JITTERED_STARTS, 0);
        for (Fleet fleet : surveys(fit)) {
            settings.fleet(
                    fleet.name(),
                    given.fleet(fleet.name()).toBuilder()
                            .catchability(FleetKeys.CATCHABILITY.yamlDefault().orElseThrow())
                            .set(FleetKeys.CATCHABILITY_DRIFT, Optional.empty())
                            .set(FleetKeys.CORRELATION, new AgeCorrelation.Independent())
                            .build());
        }
        return new Assessment(fit.assessment().stock(), settings.build());
    }

    private static Optional<String> warning(Fit fit, Fit plain) {
        Range years = StockScale.recentYears(model(fit));
        double shift = Math.log(ssb(plain, years) / ssb(fit, years));
        return surveys(fit).isEmpty() || !StockScale.isLarge(shift)
                ? Optional.empty()
                : Optional.of(
                        FittedModel.WEAK_SCALE + "it hangs on what is assumed of the surveys. With a free curve of"
                                + " catchability, no drift and independent errors, "
                                + StockScale.moved(years, shift)
                                + "'catchability: cubic-regression' and, for each survey, 'catchabilityDrift: none' and"
                                + " 'correlation: independent'");
    }

    private static double ssb(Fit fit, Range years) {
        return fit.summary().stream()
                .filter(year -> years.contains(year.year()))
                .mapToDouble(year -> year.ssb().value())
                .sum();
    }

    private static Assessment withWarnings(Assessment model, List<String> warnings) {
        return new Assessment(model.stock(), model.settings(), warnings, model.imported());
    }

    private static StockModel model(Fit fit) {
        return StockFit.of(fit).source().model();
    }
}
