package sam.api.result;

import java.util.List;
import java.util.Optional;
import sam.api.settings.ReferencePointSettings;

/**
 * The ICES catch scenario table.
 *
 * @param interim from the base year to the year before the advice year
 * @param points the reference points that it rests on
 */
public record CatchTable(
        int adviceYear, List<ForecastYear> interim, List<CatchOption> rows, Optional<ReferencePointSettings> points) {
    /** A table that rests on the fit's own reference points. */
    public CatchTable(int adviceYear, List<ForecastYear> interim, List<CatchOption> rows) {
        this(adviceYear, interim, rows, Optional.empty());
    }

    public CatchTable {
        interim = List.copyOf(interim);
        rows = List.copyOf(rows);
    }
}
