package sam.api.result;

import java.util.List;

/**
 * The ICES catch scenario table.
 *
 * @param interim from the base year to the year before the advice year
 */
public record CatchTable(int adviceYear, List<ForecastYear> interim, List<CatchOption> rows) {
    public CatchTable {
        interim = List.copyOf(interim);
        rows = List.copyOf(rows);
    }
}
