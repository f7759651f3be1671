package sam.io.internal.data;

import java.util.List;
import sam.api.data.Stock;

/**
 * A stock as it was read.
 *
 * @param warnings what the user should know about how the files were read
 */
public record StockData(Stock stock, List<String> warnings, List<Gap> gaps) {
    public StockData {
        gaps = List.copyOf(gaps);
        warnings = List.copyOf(warnings);
    }
}
