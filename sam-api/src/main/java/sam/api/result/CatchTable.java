package sam.api.result;

import java.util.List;
import java.util.Optional;
import sam.api.settings.ReferencePointSettings;

/**
 * The ICES catch scenario table.
 *
 * @param interim from the base year to the year before the advice year
 * @param points the reference points that it rests on
 * @param change why its first row differs from last year's, where that was asked
 */
public record CatchTable(
        int adviceYear,
        List<ForecastYear> interim,
        List<CatchOption> rows,
        Optional<ReferencePointSettings> points,
        Optional<AdviceChange> change) {
    /** A table that rests on the fit's own reference points. */
    public CatchTable(int adviceYear, List<ForecastYear> interim, List<CatchOption> rows) {
        this(adviceYear, interim, rows, Optional.empty(), Optional.empty());
    }

    public CatchTable {
        interim = List.copyOf(interim);
        rows = List.copyOf(rows);
    }
}
