package sam.multistock;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ModelReferencePoints;
import sam.forecast.refpoints.ReferencePoints;

/**
 * The reference points of a joint model.
 *
 * @deprecated use {@link sam.forecast.refpoints.ModelReferencePoints}, for any number of stocks
 */
@Deprecated
public record JointReferencePoints(
        Map<String, ReferencePoints> stocks, ReferencePoints total, List<StockAtPoint> atTotal) {
    /** See {@link ModelReferencePoints.StockAtPoint}. */
    public record StockAtPoint(String point, String stock, double multiplier, LongTerm longTerm) {}

    public JointReferencePoints {
        stocks = Collections.unmodifiableMap(new LinkedHashMap<>(stocks));
        atTotal = List.copyOf(atTotal);
    }

    /** See {@link ModelReferencePoints#of}. */
    public static JointReferencePoints of(JointFit fit, long seed, int threads) {
        ModelReferencePoints points = ModelReferencePoints.of(fit.model(), seed, threads);
        return new JointReferencePoints(
                points.stocks(),
                points.total().orElseThrow(),
                points.atTotal().stream()
                        .map(at -> new StockAtPoint(at.point(), at.stock(), at.multiplier(), at.longTerm()))
                        .toList());
    }
}
