package sam.core.projection;

import java.util.Optional;
import sam.api.recruitment.Recruitment;
import sam.core.internal.model.StockModel;

/**
 * All that one stock's projected years are made from.
 *
 * @param recruitment the expected log recruits, before the future changes them
 * @param base empty for a stock in a steady state, whose years all have one biology
 */
record StockFuture(
        String name,
        RestatedModel restated,
        Draws draws,
        Innovations innovations,
        LatentSeries series,
        Future future,
        FutureBiology biology,
        Recruitment.Curve recruitment,
        Optional<BaseYear> base) {
    StockModel model() {
        return biology.model();
    }
}
