package sam.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.YearSummary;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ReferencePointSettings;
import sam.core.FittedModel;
import sam.forecast.internal.ices.Adopted;

/** Forecasts several models of one stock as one set of draws, of which each model has its weight's share. */
public final class EnsembleProjector {
    private EnsembleProjector() {}

    /** Takes weights that add up to 1, and the ensemble's own estimates by year. */
    public static Forecast of(
            List<Fit> fits,
            List<Double> weights,
            List<YearSummary> summary,
            ForecastSettings settings,
            ReferencePointSettings points) {
        refuse(settings.deterministic(), "be deterministic, since it pools the models' draws");
        refuse(
                Adopted.isAsked(points),
                "take points from referencePoints.ices, which are one model's; give them under 'given'");
        refuse(settings.get(ForecastKeys.RHO_PEELS).isPresent(), "have a rhoAdjustment");
        List<ForecastPlan> plans = new ArrayList<>();
        int drawn = 0;
        for (int k = 0; k < fits.size(); k++) {
            double share = IntStream.rangeClosed(0, k).mapToDouble(weights::get).sum();
            int count = (int) Math.round(share * settings.simulations()) - drawn;
            drawn += count;
            if (count > 0) {
                plans.add(plan(
                        fits.get(k),
                        settings.toBuilder()
                                .simulations(count)
                                .seed(settings.seed() + plans.size())
                                .build(),
                        points));
            }
        }
        ForecastPlan whole = plan(plans.get(0).fit(), settings, points).estimating(summary);
        refuse(
                whole.adjustsBaseYear() || settings.get(ForecastKeys.RHO_FBAR).isPresent(),
                "change its base year, by scaleNumbers, rhoAdjustment, or that year's recruits or tables");
        plans.forEach(Checks::years);
        List<ForecastStock> models = plans.stream()
                .map(plan -> ForecastStock.of(List.of(plan)).get(0))
                .toList();
        return Projector.pooled(new ForecastStock(whole, models.get(0).projection(), models));
    }

    private static ForecastPlan plan(Fit fit, ForecastSettings settings, ReferencePointSettings points) {
        return ForecastPlan.of(FittedModel.alone(fit).nameOf(fit), fit, settings, points);
    }

    private static void refuse(boolean asked, String what) {
        if (asked) {
            throw new InputException("the forecast of an ensemble cannot " + what);
        }
    }
}
