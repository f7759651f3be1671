package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.integration.model.Stocks.AGES;
import static sam.integration.model.Stocks.M;
import static sam.integration.model.Stocks.SAM;
import static sam.integration.model.Stocks.YEARS;
import static sam.integration.model.Stocks.assertRefused;
import static sam.integration.model.Stocks.change;
import static sam.integration.model.Stocks.curve;
import static sam.integration.model.Stocks.fit;
import static sam.integration.model.Stocks.fleet;
import static sam.integration.model.Stocks.own;
import static sam.integration.model.Stocks.scale;
import static sam.integration.model.Stocks.settings;
import static sam.integration.model.Stocks.simulate;
import static sam.integration.model.Stocks.simulated;
import static sam.integration.model.Stocks.template;
import static sam.integration.model.Stocks.withTags;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.api.result.Fit;
import sam.api.result.FittedObservation;
import sam.api.settings.ModelSettings;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.StockModel;

/** Cutting the data by a setting equals cutting them by hand. */
class CutDataTest {
    private static final Stock STOCK = simulated();
    private static final Range YOUNGER = new Range(1, 4);

    @Test
    void yearsCutTheFleetsAndTheTags() {
        Range years = new Range(1995, 2016);
        Stock all = simulate(withTags(template(YEARS)), settings(), "tags.1.survival=0.4 tags.1.dispersion=2")
                .assessment()
                .stock();
        List<Fleet> fleets = all.fleets().stream()
                .map(fleet -> fleet.withObservations(Table.of(years, AGES, fleet.observations()::get)))
                .toList();
        List<TagRecapture> tags = all.tags().stream()
                .filter(row -> row.releaseYear() >= 1995 && row.recaptureYear() <= 2016)
                .toList();
        assertSame(
                fit(all, settings().years(years)),
                fit(new Stock("cut", fleets, all.biology(), tags, List.of()), settings()));
    }

    @Test
    void aFleetLeftOutLeavesTheOthersTheirNumbers() {
        Fit fit = fit(STOCK, settings("Spring", own().used(false)));
        Fit cut = fit(STOCK.withFleets(List.of(fleet(STOCK, "Catch"), fleet(STOCK, "Autumn"))), settings());
        assertSame(fit, cut);
        assertThat(fit.observations()).extracting(FittedObservation::fleet).containsOnly(1, 3);
        assertThat(curve(fit, "catchability", 3)).hasSize(5).isEqualTo(curve(cut, "catchability", 2));
    }

    @Test
    void theTagsKeepTheirNumberToo() {
        assertThat(fit(withTags(STOCK), settings("Autumn", own().used(false))).observations())
                .extracting(FittedObservation::fleet)
                .containsOnly(1, 2, 4);
    }

    @Test
    void aPlusGroupSumsNumbersAndAveragesTheRestByCatch() {
        Fleet catches = fleet(STOCK, "Catch");
        UnaryOperator<Table> average = table -> Table.of(YEARS, YOUNGER, (year, age) -> {
            double fours = catches.observations().get(year, 4);
            double fives = catches.observations().get(year, 5);
            return age < 4
                    ? table.get(year, age)
                    : (fours * table.get(year, 4) + fives * table.get(year, 5)) / (fours + fives);
        });
        Biology biology = STOCK.biology();
        Table weight = average.apply(biology.stockWeight());
        Table mature = average.apply(biology.maturity());
        Table zero = Table.filled(YEARS, YOUNGER, 0);
        List<Fleet> fleets = STOCK.fleets().stream()
                .map(fleet -> fleet.withObservations(Table.of(
                        YEARS,
                        YOUNGER,
                        (year, age) -> fleet.observations().get(year, age)
                                + (age == 4 ? fleet.observations().get(year, 5) : 0))))
                .toList();
        Stock cut = change(
                new Stock("cut", fleets, new Biology(Table.filled(YEARS, YOUNGER, M), weight, mature, zero)),
                "Catch",
                fleet -> fleet.withFishery(new Fishery(weight, weight, weight, mature, zero)));
        assertSame(fit(STOCK, settings().plusGroup(4)), fit(cut, settings()));
    }

    @Test
    void aPlusGroupKeepsTheLandingsAndDiscardsInWeight() {
        Table weight = STOCK.biology().stockWeight();
        Table landed = Table.of(YEARS, AGES, (year, age) -> age == 5 ? 0.9 : 0.2);
        Stock stock = change(
                STOCK,
                "Catch",
                fleet -> fleet.withFishery(new Fishery(
                        weight, weight, weight, landed, fleet.fishery().fBeforeSpawning())));
        Fleet gathered = fleet(gathered(stock), "Catch");
        Table numbers = fleet(stock, "Catch").observations();
        double total = gathered.observations().get(2000, 4);
        double share = gathered.fishery().landedFraction().get(2000, 4);
        assertThat(total * share * gathered.fishery().landingWeight().get(2000, 4))
                .isCloseTo(numbers.get(2000, 4) * 0.2 * 1.2 + numbers.get(2000, 5) * 0.9 * 1.5, within(1e-9));
        assertThat(total * (1 - share) * gathered.fishery().discardWeight().get(2000, 4))
                .isCloseTo(numbers.get(2000, 4) * 0.8 * 1.2 + numbers.get(2000, 5) * 0.1 * 1.5, within(1e-9));
    }

    @Test
    void aGapMakesAPlusGroupMissingButAZeroOrAnAgeNeverSeenDoesNot() {
        Stock stock = scale(
                STOCK,
                "Spring",
                (year, age) -> year == 2000 && age == 4 ? Double.NaN : year == 2001 && age == 5 ? 0 : 1);
        Stock gathered = gathered(scale(stock, "Autumn", (year, age) -> age == 5 ? Double.NaN : 1));
        assertThat(fleet(gathered, "Spring").isObserved(2000, 4)).isFalse();
        assertThat(fleet(gathered, "Spring").observations().get(2001, 4))
                .isEqualTo(fleet(STOCK, "Spring").observations().get(2001, 4));
        assertThat(fleet(gathered, "Autumn").observations().get(2000, 4))
                .isEqualTo(fleet(STOCK, "Autumn").observations().get(2000, 4));
    }

    @Test
    void agesThatChangeTheirMeaningAreWarnedOf() {
        Stock older = ages(ages(STOCK, "Catch", new Range(2, 5)), "Autumn", new Range(2, 5));
        assertWarned(older, settings("Spring", own().used(false)), "cover ages 2-5 only");
        assertWarned(ages(STOCK, "Spring", Range.of(5)), settings().plusGroup(4), "Spring starts at age 5");
        assertWarned(ages(STOCK, "Spring", YOUNGER), settings().plusGroup(4), "Spring ends at age 4");
        assertWarned(ages(STOCK, "Catch", YOUNGER), settings(), "hold no older fish");
        assertThat(SAM.outline(new Assessment(STOCK, settings().plusGroup(4).build()))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aCutThatLeavesNoModelIsRefused() {
        assertRefused(STOCK, settings("Catch", own().used(false)), "Catch cannot be left out");
        assertRefused(STOCK, settings("Winter", own()), "Winter");
        assertRefused(STOCK, settings().years(new Range(1980, 2000)), "1980-2000");
        assertRefused(STOCK, settings().years(Range.of(2000)), "two years");
        assertRefused(STOCK, settings().plusGroup(6), "plus group 6");
        assertRefused(STOCK, settings().plusGroup(2), "Fbar");
        assertRefused(
                change(STOCK, "Spring", fleet -> fleet.withCorrelations(Map.of(2000, Matrix.identity(5)))),
                settings().plusGroup(4),
                "cannot be gathered");
    }

    private static Stock gathered(Stock stock) {
        return StockModel.state(new Assessment(stock, settings().plusGroup(4).build()), SAM.catalogue(), new Tracer())
                .stock();
    }

    private static Stock ages(Stock stock, String name, Range ages) {
        return change(stock, name, fleet -> fleet.withObservations(Table.of(YEARS, ages, fleet.observations()::get)));
    }

    private static void assertWarned(Stock stock, ModelSettings.Builder settings, String words) {
        assertThat(SAM.outline(new Assessment(stock, settings.build())).warnings())
                .anyMatch(warning -> warning.contains(words));
    }

    private static void assertSame(Fit fit, Fit cut) {
        assertThat(fit.objective()).isCloseTo(cut.objective(), within(1e-8));
        assertThat(fit.summary())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a / b - 1) < 1e-5, Double.class)
                .isEqualTo(cut.summary());
    }
}
