package sam.forecast.refpoints;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.forecast.internal.ZeroWeights;
import sam.forecast.internal.refpoints.StockPoints;

/**
 * The reference points of a fit, as its settings ask for them.
 *
 * @param averageYears the years that biology was averaged over
 * @param selectivityYears the years that selectivity came from
 * @param points first the deterministic ones, then the simulated ones, whose names end in their curve's, then Fp05 and Bpa
 * @param curves the long-term stock by rising F: under {@code deterministic}, and under the name of any simulated curve
 * @param warnings what in the data may make the points wrong
 */
public record ReferencePoints(
        Range averageYears,
        Range selectivityYears,
        List<ReferencePoint> points,
        Map<String, List<LongTerm>> curves,
        List<String> warnings) {
    public ReferencePoints {
        points = List.copyOf(points);
        warnings = List.copyOf(warnings);
        curves = Collections.unmodifiableMap(new LinkedHashMap<>(curves));
    }

    /**
     * Estimates the points. A seed gives the same results on any number of threads.
     *
     * @throws InputException if the fit did not converge, or its data lack what the settings ask for
     */
    public static ReferencePoints of(Fit fit, long seed, int threads) {
        StockPoints found = StockPoints.of(fit, seed, threads);
        return new ReferencePoints(
                found.averageYears(),
                found.selectivityYears(),
                found.points(),
                found.curves(),
                ZeroWeights.warnings(fit, found.averageYears()));
    }

    /** The point with a name such as {@code Fmsy}; empty if it was not asked for or does not exist. */
    public Optional<ReferencePoint> find(String name) {
        return points.stream()
                .filter(point -> point.name().equals(name) && point.exists())
                .findFirst();
    }

    /** The points and the curves, as the command writes them. */
    public List<ResultTable> tables() {
        return ReferencePointTables.of(this);
    }
}
