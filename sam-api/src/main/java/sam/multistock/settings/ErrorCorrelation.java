package sam.multistock.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.Range;
import sam.api.settings.Choice;

/**
 * Process errors that are correlated between stocks, with one correlation for each pair of stocks. An error can be in
 * one such group only. An empty list of stocks stands for all.
 */
public sealed interface ErrorCorrelation {
    String place();

    /** The recruits of the same year, or else those of the same year class. */
    record Recruits(List<String> stocks, boolean byYearClass, String place) implements ErrorCorrelation {
        public Recruits {
            stocks = List.copyOf(stocks);
        }
    }

    /**
     * The survivors to the same age in the same year.
     *
     * @param ages empty for all ages above recruitment
     * @param smoother how each pair's correlation varies by age
     */
    record Survivors(List<String> stocks, Optional<Range> ages, Choice smoother, String place)
            implements ErrorCorrelation {
        public Survivors {
            stocks = List.copyOf(stocks);
        }
    }

    /** One age of each stock, by the stock's name, in the same year. */
    record Between(Map<String, Integer> ages, String place) implements ErrorCorrelation {
        public Between {
            ages = Collections.unmodifiableMap(new LinkedHashMap<>(ages));
        }
    }
}
