package sam.io.internal.stock;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sam.api.data.Stock;

/**
 * A stock as it was read.
 *
 * @param warnings what the user should know about how the files were read
 * @param sampleSizes those that the files hold, by fleet and year
 */
public record StockData(
        Stock stock,
        List<String> warnings,
        List<Gap> gaps,
        List<PlusMark> plusMarks,
        FileSlips slips,
        Map<String, Map<Integer, Double>> sampleSizes) {
    public StockData {
        plusMarks = List.copyOf(plusMarks);
        gaps = List.copyOf(gaps);
        warnings = List.copyOf(warnings);
    }

    StockData(Stock stock, List<String> warnings, List<Gap> gaps, List<PlusMark> plusMarks) {
        this(stock, warnings, gaps, plusMarks, new FileSlips(Map.of(), List.of()), Map.of());
    }

    StockData with(FileSlips other) {
        return new StockData(stock, warnings, gaps, plusMarks, other, sampleSizes);
    }

    StockData withSampleSizes(Map<String, Map<Integer, Double>> sizes) {
        return new StockData(stock, warnings, gaps, plusMarks, slips, sizes);
    }

    public StockData with(Stock other) {
        return new StockData(other, warnings, gaps, plusMarks, slips, sampleSizes);
    }

    public StockData warned(List<String> more) {
        return new StockData(
                stock,
                Stream.concat(warnings.stream(), more.stream()).distinct().toList(),
                gaps,
                plusMarks,
                slips,
                sampleSizes);
    }
}
