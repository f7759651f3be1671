package sam.core;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import sam.api.checks.Wording;

/**
 * Another optimum that the data support about as well as the fit, or better, and that tells another story of the stock.
 *
 * @param rise its objective less the fit's, which is below 2
 * @param stock the one whose SSB differs most; empty if the model has only one
 * @param year that in which it differs most, which is by more than 10%
 * @param ratio its SSB over the fit's in that year
 * @param lastRatio the same in the stock's last year
 */
public record Rival(double objective, double rise, String stock, int year, double ratio, double lastRatio) {
    /** How a warning of rivals begins. */
    public static final String WARNING = "the fit has a rival optimum";

    private static final double NEAR = 2;
    private static final double DIFFERENT = 0.1;

    /** Where a search converged, with the SSB by stock and year. */
    public record End(double objective, Map<String, SortedMap<Integer, Double>> ssb) {}

    /** The other end as a rival of the fit, if it is one. */
    public static Optional<Rival> of(End fit, End other) {
        double rise = other.objective - fit.objective;
        return fit.ssb.entrySet().stream()
                .flatMap(stock -> {
                    SortedMap<Integer, Double> own = stock.getValue();
                    SortedMap<Integer, Double> its = Objects.requireNonNull(other.ssb.get(stock.getKey()));
                    return own.keySet().stream()
                            .map(year -> new Rival(
                                    other.objective,
                                    rise,
                                    fit.ssb.size() > 1 ? stock.getKey() : "",
                                    year,
                                    ratio(its, own, year),
                                    ratio(its, own, own.lastKey())));
                })
                .filter(rival -> rise < NEAR && Math.abs(rival.ratio - 1) > DIFFERENT)
                .max(Comparator.comparingDouble(rival -> Math.abs(Math.log(rival.ratio))));
    }

    /** What to say of some rivals, from the best to the worst; empty if there are none. */
    public static Optional<String> warning(List<Rival> rivals) {
        List<String> each = rivals.stream()
                .sorted(Comparator.comparingDouble(Rival::objective))
                .map(Rival::text)
                .toList();
        return each.isEmpty()
                ? Optional.empty()
                : Optional.of(WARNING + (each.size() > 1 ? " at each of " + each.size() + " points" : "")
                        + ", which its limits leave out: " + Wording.listed(each, "; "));
    }

    private static double ratio(Map<Integer, Double> its, Map<Integer, Double> own, int year) {
        return its.getOrDefault(year, Double.NaN) / own.getOrDefault(year, Double.NaN);
    }

    private String text() {
        return String.format(
                Locale.ROOT,
                "at the objective %.2f (%.2f %s), %s is %s times the fit's in %d, and %.2f times in the last year",
                objective,
                Math.abs(rise),
                rise < 0 ? "better" : "worse",
                stock.isEmpty() ? "SSB" : "the SSB of " + stock,
                Wording.rounded(ratio, 3),
                year,
                lastRatio);
    }
}
