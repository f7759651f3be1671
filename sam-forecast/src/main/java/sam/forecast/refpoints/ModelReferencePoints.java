package sam.forecast.refpoints;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.InputException;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.forecast.internal.refpoints.TotalPoints;

/**
 * The reference points of each stock of a model, and of their total.
 *
 * @param stocks by name, as each one's settings ask for them
 * @param total empty for one stock. Otherwise, the deterministic points where one multiplier acts on the recent F of all the
 *     stocks. Its Fbar is that multiplier times their recent Fbar, which is as in {@link FittedModel#total} or, if there is
 *     none, their plain mean
 * @param atTotal each stock at each of the total's points that exists
 */
public record ModelReferencePoints(
        Map<String, ReferencePoints> stocks, Optional<ReferencePoints> total, List<StockAtPoint> atTotal) {
    /**
     * Where one stock settles at one of the total's points.
     *
     * @param multiplier of the recent F of all the stocks
     * @param longTerm with the stock's own Fbar
     */
    public record StockAtPoint(String point, String stock, double multiplier, LongTerm longTerm) {}

    public ModelReferencePoints {
        stocks = Collections.unmodifiableMap(new LinkedHashMap<>(stocks));
        atTotal = List.copyOf(atTotal);
    }

    /**
     * Estimates the points; see {@link ReferencePoints#of}.
     *
     * @throws InputException also if the yield is the landings in some stocks, and the catch in others
     */
    public static ModelReferencePoints of(FittedModel fit, long seed, int threads) {
        if (!fit.converged()) {
            throw new InputException("reference points need a fit that converged");
        }
        if (fit.model().stocks().values().stream()
                        .map(each -> each.settings().referencePoints().landings())
                        .distinct()
                        .count()
                > 1) {
            throw InputException.at(
                    "referencePoints",
                    "the yield is the landings in some stocks and the catch in others, so it has no total. Give them all the same");
        }
        Map<String, ReferencePoints> stocks = new LinkedHashMap<>();
        fit.stocks()
                .forEach((name, own) ->
                        stocks.put(name, fit.model().naming(name, () -> ReferencePoints.of(own, seed, threads))));
        if (!fit.model().isJoint()) {
            return new ModelReferencePoints(stocks, Optional.empty(), List.of());
        }
        TotalPoints together = new TotalPoints(fit);
        ReferencePoints total = together.estimate(List.copyOf(stocks.values()));
        List<String> names = List.copyOf(stocks.keySet());
        List<StockAtPoint> atTotal = new ArrayList<>();
        for (ReferencePoint point : total.points()) {
            double fbar = point.fbar().value();
            for (int i = 0; point.exists() && i < names.size(); i++) {
                atTotal.add(new StockAtPoint(
                        point.name(), names.get(i), fbar / together.recentFbar(), together.stock(i, fbar)));
            }
        }
        return new ModelReferencePoints(stocks, Optional.of(total), atTotal);
    }

    /** Each stock at the total's points, as the command writes it. */
    public ResultTable atTotalTable() {
        return ReferencePointTables.amounts(
                        ResultTable.of("refpoints-stocks.csv", "Each stock at the total's points", atTotal)
                                .text("name", StockAtPoint::point)
                                .text("stock", StockAtPoint::stock)
                                .number("multiplier", StockAtPoint::multiplier)
                                .number("fbar", each -> each.longTerm().fbar()),
                        StockAtPoint::longTerm)
                .build();
    }
}
