package sam.diagnostics;

import java.util.Locale;
import sam.api.result.Estimate;
import sam.api.result.YearSummary;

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

    /** Its name in result files. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
