package sam.diagnostics.validation;

import java.util.List;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.data.Fleet;
import sam.api.result.Fit;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.internal.Reduction;

/** The data and settings that a fold's model is given. */
final class Training {
    private static final int LEAST_SURVEY_YEARS = 5;

    private Training() {}

    /** The model of one fold, from a fit to all the data. */
    static AssessmentModel of(FittedModel whole, Scheme scheme, int year, Sam sam) {
        Reduction reduction = scheme == Scheme.CROSS
                ? new Reduction((stock, fleet) -> 0, (stock, row) -> row.recaptureYear() != year)
                : new Reduction(
                        (stock, fleet) -> yearsLost(whole.stock(stock), fleet, year),
                        (stock, row) -> row.recaptureYear() < year);
        AssessmentModel blank = reduction.of(whole, sam).withEach((stock, kept) -> {
            ModelSettings.Builder settings = kept.settings().toBuilder();
            if (scheme == Scheme.FORWARD
                    || year == whole.stock(stock).numbers().years().last()) {
                // After a break, only data from that year on say what F is. Without any, F goes on from the year
                // before.
                for (Fleet fleet : kept.stock().catchFleets()) {
                    FleetSettings own = kept.settings().fleet(fleet.name());
                    List<Integer> earlier = own.fishingBreaks().stream()
                            .filter(each -> each < year)
                            .toList();
                    settings.fleet(
                            fleet.name(), own.toBuilder().fishingBreaks(earlier).build());
                }
            }
            return Reduction.blanked(new Assessment(kept.stock(), settings.build()), (fleet, each) -> each == year);
        });
        return Reduction.withHauls(blank, haul -> haul.year() != year);
    }

    private static int yearsLost(Fit fit, Fleet fleet, int year) {
        // Unlike the fleet in use, the given one holds any sums over stocks.
        Fleet given = fit.assessment().stock().fleet(fleet.name()).orElseThrow();
        long earlier = fleet.years().toList().stream()
                .filter(y -> y < year && given.isObserved(y))
                .count();
        return fleet.isCatch() || earlier >= LEAST_SURVEY_YEARS
                ? Math.max(0, fleet.years().last() - year)
                : fleet.years().size();
    }
}
