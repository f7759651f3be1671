package sam.diagnostics;

import java.util.Locale;
import sam.api.Range;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.YearSummary;
import sam.autodiff.Var;
import sam.core.internal.model.YearState;

/** The three series by which assessments are compared. */
public enum Quantity {
    RECRUITMENT,
    SSB,
    FBAR;

    public Estimate of(YearSummary year) {
        return switch (this) {
            case RECRUITMENT -> year.recruitment();
            case SSB -> year.ssb();
            case FBAR -> year.fbar();
        };
    }

    Var of(YearState year) {
        return switch (this) {
            case RECRUITMENT -> year.numbers(year.ages().first());
            case SSB -> year.ssb();
            case FBAR -> year.fbar();
        };
    }

    /** Its value in one year of a draw. */
    double of(Draw draw, int year, Range fbarAges) {
        return switch (this) {
            case RECRUITMENT -> draw.numbers().get(year, draw.numbers().ages().first());
            case SSB -> draw.ssb().get(year - draw.numbers().years().first());
            case FBAR ->
                fbarAges.toList().stream()
                                .mapToDouble(age -> draw.fishingMortality().get(year, age))
                                .sum()
                        / fbarAges.size();
        };
    }

    /** Its name in result files. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
