package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.data.Biology;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Fit;

class RhoSlopesTest {
    private static final double NUDGE = 0.01;
    private static final Retro.Convention LAST = Retro.Convention.LAST_YEAR;
    /** With no index of SSB, the weights are not in the likelihood, or only those of earlier years are. */
    private static final Fit FIT = Glimmerfish.fit(Glimmerfish.read(
            Glimmerfish.DATA,
            Glimmerfish.PLAIN + "years: 2008-2024\nrecruitment: ricker\nfleets: {Eggs: {use: false}}"));

    private static final List<RhoSlope> SLOPES =
            Retro.of(FIT, 2, Glimmerfish.BATCH).slopes(LAST, Glimmerfish.BATCH);

    @ParameterizedTest
    @CsvSource({
        "observation, 1, 2021, 3",
        "observation, 2, 2024, 2",
        "natural-mortality, 0, 2020, 4",
        "stock-weight, 0, 2022, 5"
    })
    void aSlopeEqualsRefitsWithThatValueNudged(String input, int fleet, int year, int age) {
        RhoSlope slope = SLOPES.stream()
                .filter(each ->
                        each.input().equals(input) && each.fleet() == fleet && each.year() == year && each.age() == age)
                .findFirst()
                .orElseThrow();
        Retro lower = nudged(slope, -NUDGE);
        Retro higher = nudged(slope, NUDGE);
        for (Quantity quantity : Quantity.values()) {
            double expected = (higher.rho(quantity, LAST).rho().value()
                            - lower.rho(quantity, LAST).rho().value())
                    / (2 * NUDGE);
            assertThat(slope.slopes().get(quantity))
                    .as("%s", quantity)
                    .isCloseTo(expected, within(2e-5 + 0.005 * Math.abs(expected)));
        }
        assertThat(Math.abs(slope.slopes().getOrDefault(Quantity.SSB, 0.0))).isGreaterThan(2e-4);
    }

    private static Retro nudged(RhoSlope at, double by) {
        Assessment plain = FIT.assessment();
        Stock stock = plain.stock();
        BiFunction<String, Table, Table> change = (input, table) -> Table.of(
                table.years(),
                table.ages(),
                (year, age) -> table.get(year, age)
                        * (input.equals(at.input()) && year == at.year() && age == at.age() ? Math.exp(by) : 1));
        List<Fleet> fleets = stock.fleets().stream()
                .map(fleet -> stock.number(fleet) == at.fleet()
                        ? fleet.withObservations(change.apply("observation", fleet.observations()))
                        : fleet)
                .toList();
        Biology old = stock.biology();
        Biology biology = new Biology(
                change.apply("natural-mortality", old.naturalMortality()),
                change.apply("stock-weight", old.stockWeight()),
                old.maturity(),
                old.mBeforeSpawning());
        return Retro.of(
                Glimmerfish.fit(new Assessment(new Stock(stock.name(), fleets, biology), plain.settings())),
                2,
                Glimmerfish.BATCH);
    }
}
