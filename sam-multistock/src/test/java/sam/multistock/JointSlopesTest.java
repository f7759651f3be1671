package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.multistock.SmallStocks.SAM;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.data.Table;
import sam.api.result.ByStock;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Quantity;
import sam.diagnostics.Retro;
import sam.diagnostics.RhoSlope;

/** The slopes of rho in two stocks whose catches are a sum, against refits with one datum changed. */
class JointSlopesTest {
    private static final Retro.Convention LAST = Retro.Convention.LAST_YEAR;
    private static final FittedModel FIT = FittedPairs.MIXED.model();
    private static final ByStock<List<RhoSlope>> SLOPES =
            Retro.slopes(Retro.of(FIT, 1, Batch.of(SAM)), LAST, Batch.of(SAM));
    private static final double NUDGE = 0.01;
    private static final int YEAR = 2019;
    private static final int AGE = 2;

    @ParameterizedTest
    @CsvSource({"b, Survey, 2", "a, Catch, 1"})
    void eachStocksRhoAndTheTotalsMoveAsRefitsDo(String stock, String fleet, int number) {
        List<Retro> lower = nudged(stock, fleet, -NUDGE);
        List<Retro> higher = nudged(stock, fleet, NUDGE);
        for (int place = 0; place < 3; place++) {
            double expected = (higher.get(place).rho(Quantity.SSB, LAST).rho().value()
                            - lower.get(place).rho(Quantity.SSB, LAST).rho().value())
                    / (2 * NUDGE);
            assertThat(Math.abs(expected)).isGreaterThan(2e-4);
            assertThat(SLOPES.parts().get(place))
                    .filteredOn(each -> each.stock().equals(stock)
                            && each.input().equals("observation")
                            && each.fleet() == number
                            && each.year() == YEAR
                            && each.age() == AGE)
                    .singleElement()
                    .satisfies(each -> assertThat(each.slopes().get(Quantity.SSB))
                            .isCloseTo(expected, within(2e-5 + 0.005 * Math.abs(expected))));
        }
    }

    /** Both stocks hold the summed catch. */
    private static List<Retro> nudged(String stock, String fleet, double by) {
        FittedModel refit = SAM.refit(
                FIT,
                FIT.model()
                        .withEach((name, own) ->
                                name.equals(stock) || fleet.equals("Catch") ? nudged(own, fleet, by) : own));
        return Retro.of(refit, 1, Batch.of(SAM)).parts();
    }

    private static Assessment nudged(Assessment own, String name, double by) {
        return SmallStocks.withFleet(
                own,
                name,
                fleet -> fleet.withObservations(Table.of(
                        fleet.years(),
                        fleet.ages(),
                        (year, age) -> fleet.observations().get(year, age)
                                * (year == YEAR && age == AGE ? Math.exp(by) : 1))));
    }
}
