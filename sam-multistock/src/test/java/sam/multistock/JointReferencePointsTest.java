package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.multistock.FittedPairs.AGES;
import static sam.multistock.FittedPairs.APART;
import static sam.multistock.FittedPairs.LAST;
import static sam.multistock.FittedPairs.MIXED;
import static sam.multistock.FittedPairs.logSd;
import static sam.multistock.SmallStocks.M;
import static sam.multistock.SmallStocks.SAM;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sam.api.data.Table;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.StochasticSettings;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoint;
import sam.forecast.refpoints.ReferencePoints;

class JointReferencePointsTest {
    /** A stock with constant recruitment, followed for 200 ages. */
    private record ByHand(double recruits, Table numbers, Table fishing) {
        static ByHand of(Draw draw) {
            return new ByHand(draw.parameters().get(LEVEL), draw.numbers(), draw.fishingMortality());
        }

        static ByHand of(Fit fit) {
            double level = fit.parameters().stream()
                    .filter(each -> each.name().equals(LEVEL))
                    .findFirst()
                    .orElseThrow()
                    .estimate()
                    .value();
            return new ByHand(level, fit.numbers(), fit.fishingMortality());
        }

        double amount(double multiplier, boolean caught) {
            double alive = recruits;
            double sum = 0;
            for (int age = 1; age <= 200; age++) {
                double f = multiplier * fishing.get(LAST, Math.min(age, AGES.last()));
                sum += 0.3 * Math.min(age, AGES.last()) * alive * (caught ? f / (f + M) * (1 - Math.exp(-f - M)) : 1);
                alive *= Math.exp(-f - M);
            }
            return sum;
        }
    }

    private static final String LEVEL = "recruitment.level";

    private static double fbar(List<ByHand> stocks) {
        return IntStream.rangeClosed(2, 4)
                .mapToDouble(age -> stocks.stream()
                                .mapToDouble(each -> each.numbers.get(LAST, age) * each.fishing.get(LAST, age))
                                .sum()
                        / stocks.stream()
                                .mapToDouble(each -> each.numbers.get(LAST, age))
                                .sum())
                .average()
                .orElseThrow();
    }

    /** The multiplier with the most yield. */
    private static double best(List<ByHand> stocks) {
        DoubleUnaryOperator caught = multiplier -> stocks.stream()
                .mapToDouble(each -> each.amount(multiplier, true))
                .sum();
        double multiplier = 0.01;
        for (double step = 0.1; step > 1e-6; step /= 4) {
            while (caught.applyAsDouble(multiplier * (1 + 2 * step)) > caught.applyAsDouble(multiplier * (1 + step))) {
                multiplier *= 1 + step;
            }
        }
        return multiplier;
    }

    private static ReferencePointSettings asking(boolean landings, Optional<StochasticSettings> stochastic) {
        return new ReferencePointSettings(
                Optional.empty(), Optional.empty(), landings, List.of(), List.of(), stochastic, Map.of());
    }

    @Test
    void stocksThatShareNothingHaveTheirSinglePointsAndLimits() {
        JointReferencePoints found = JointReferencePoints.of(APART, 1, 1);

        APART.assessment().stocks().forEach((name, own) -> {
            for (ReferencePoint alone : ReferencePoints.of(SAM.fit(own), 1, 1).points()) {
                Optional<ReferencePoint> joint = found.stocks().get(name).find(alone.name());
                assertThat(joint.isPresent()).isEqualTo(alone.exists());
                joint.ifPresent(point -> {
                    assertThat(point.fbar().value()).isCloseTo(alone.fbar().value(), withinPercentage(1e-3));
                    assertThat(logSd(point.fbar(), 2)).isCloseTo(logSd(alone.fbar(), 2), withinPercentage(0.1));
                });
            }
        });
    }

    @Test
    void theTotalsFmsyIsTheMultiplierWithTheMostYield() {
        List<ByHand> stocks = APART.stocks().values().stream().map(ByHand::of).toList();
        double multiplier = best(stocks);
        JointReferencePoints found = JointReferencePoints.of(APART, 1, 1);
        ReferencePoint fmsy = found.total().find("Fmsy").orElseThrow();
        List<JointReferencePoints.StockAtPoint> there = found.atTotal().stream()
                .filter(each -> each.point().equals("Fmsy"))
                .toList();

        assertThat(fmsy.fbar().value()).isCloseTo(multiplier * fbar(stocks), withinPercentage(0.002));
        assertThat(there).extracting(JointReferencePoints.StockAtPoint::stock).containsExactly("a", "b");
        for (int i = 0; i < 2; i++) {
            LongTerm own = there.get(i).longTerm();
            assertThat(there.get(i).multiplier()).isCloseTo(multiplier, withinPercentage(0.002));
            assertThat(own.fbar()).isCloseTo(multiplier * fbar(List.of(stocks.get(i))), withinPercentage(0.002));
            assertThat(own.ssb()).isCloseTo(stocks.get(i).amount(multiplier, false), withinPercentage(0.002));
            assertThat(own.yield()).isCloseTo(stocks.get(i).amount(multiplier, true), withinPercentage(0.002));
        }
        assertThat(fmsy.stock().ssb())
                .isCloseTo(
                        there.get(0).longTerm().ssb() + there.get(1).longTerm().ssb(), within(1e-8));
        assertThat(found.total().find("FmsyLower").orElseThrow().stock().yield())
                .isCloseTo(0.95 * fmsy.stock().yield(), within(1e-6));
        assertThat(found.total().find("F40ssb").orElseThrow().stock().ssb())
                .isCloseTo(0.4 * (stocks.get(0).amount(0, false) + stocks.get(1).amount(0, false)), within(1e-6));
        assertThat(fmsy.note()).containsPattern("there [ab] is fished at 1.\\d\\d times its own Fmsy");
    }

    @Test
    void limitsAgreeWithDrawsFromTheJointFit() {
        // One seed gives both stocks their parts of the same draw.
        List<List<ByHand>> draws = IntStream.range(0, 1500)
                .mapToObj(seed -> MIXED.stocks().values().stream()
                        .map(each -> ByHand.of(each.draw(new SplittableRandom(seed))))
                        .toList())
                .toList();
        ToDoubleFunction<UnaryOperator<List<ByHand>>> sd = chosen -> {
            double[] logs = draws.stream()
                    .map(chosen)
                    .mapToDouble(stocks -> Math.log(best(stocks) * fbar(stocks)))
                    .sorted()
                    .toArray();
            return (logs[1262] - logs[238]) / 2;
        };
        JointReferencePoints found = JointReferencePoints.of(MIXED, 1, 1);

        assertThat(logSd(found.stocks().get("b").find("Fmsy").orElseThrow().fbar(), 2))
                .isCloseTo(sd.applyAsDouble(both -> both.subList(1, 2)), withinPercentage(10));
        assertThat(logSd(found.total().find("Fmsy").orElseThrow().fbar(), 2))
                .isCloseTo(sd.applyAsDouble(both -> both), withinPercentage(10));
    }

    @Test
    void aStocksBootstrapDrawsFromTheJointFit() {
        JointFit fit = FittedPairs.with(
                MIXED,
                (name, settings) -> settings.referencePoints(
                        asking(false, Optional.of(new StochasticSettings(OptionalDouble.of(0.5), 10, 40, 40, 0, 0)))));
        ReferencePoints found = ReferencePoints.of(fit.stock("b"), 1, 1);
        Estimate simulated = found.find("Fmax.median").orElseThrow().fbar();

        assertThat(simulated.value()).isBetween(simulated.low(), simulated.high());
        assertThat(logSd(simulated, 2))
                .isCloseTo(logSd(found.find("Fmax").orElseThrow().fbar(), 2), withinPercentage(40));
    }

    @Test
    void aTotalNeedsOneKindOfYield() {
        JointFit fit = FittedPairs.with(
                APART, (name, settings) -> settings.referencePoints(asking(name.equals("a"), Optional.empty())));

        assertThatThrownBy(() -> JointReferencePoints.of(fit, 1, 1)).hasMessageContaining("landings in some stocks");
    }
}
