package sam.forecast.internal.refpoints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.forecast.internal.refpoints.SmallStocks.annual;
import static sam.forecast.internal.refpoints.SmallStocks.curve;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import sam.autodiff.Var;
import sam.forecast.refpoints.ReferencePoint;

/** Annual stocks with R = a S / (1 + S / k) yield k (a - exp(F)) (1 - exp(-F)), with a peak at log(a) / 2 and none beyond log(a). */
class TotalEquilibriumTest {
    private static Equilibrium stock(double logA, double k) {
        return SmallStocks.equilibrium(
                annual(Var.ONE),
                curve(ssb -> ssb.log().plus(logA).minus(ssb.dividedBy(k).plus(1).log())));
    }

    private static Map<String, ReferencePoint> points(Equilibrium weak, Equilibrium strong) {
        TotalEquilibrium total =
                new TotalEquilibrium(List.of("weak", "strong"), List.of(weak, strong), List.of(Var.ONE, Var.ONE));
        return new DeterministicPoints(total, total, change -> 0)
                .all(List.of(35.0), List.of()).stream().collect(Collectors.toMap(ReferencePoint::name, point -> point));
    }

    @Test
    void whereBothLiveThePeakIsThatOfTheirMeanProductivity() {
        Map<String, ReferencePoint> points = points(stock(Math.log(4), 3), stock(Math.log(8), 1));

        assertThat(points.get("Fmsy").fbar().value()).isCloseTo(Math.log((3 * 4 + 8) / 4.0) / 2, within(1e-6));
        assertThat(points.get("Fcrash").fbar().value()).isCloseTo(Math.log(8), within(1e-6));
    }

    @Test
    void theHigherOfTwoPeaksCountsEvenIfOneStockIsLostThere() {
        Equilibrium weak = stock(0.4, 150);
        Equilibrium strong = stock(3, 1);
        DoubleUnaryOperator both =
                f -> weak.longTermYield(f).value() + strong.longTermYield(f).value();

        assertThat(Search.firstPeak(both).orElseThrow()).isLessThan(0.4);
        assertThat(points(weak, strong).get("Fmsy").fbar().value()).isCloseTo(1.5, within(1e-6));
        assertThat(points(stock(0.4, 1500), strong).get("Fmsy").fbar().value()).isCloseTo(0.2, within(0.01));
    }

    @Test
    void aStockWithoutAnEquilibriumLeavesThePointsPerRecruit() {
        Map<String, ReferencePoint> points = points(
                SmallStocks.equilibrium(annual(Var.ONE), new RecruitmentCurve((ssb, previous) -> previous, 1, 0, 0)),
                stock(1, 1));

        assertThat(points.get("Fmsy").note()).startsWith("does not exist: in weak, recruitment is a random walk");
        assertThat(points.get("F35spr").fbar().value()).isCloseTo(-Math.log(0.35), within(1e-9));
    }
}
