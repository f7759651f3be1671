package sam.multistock;

import java.util.List;
import java.util.function.UnaryOperator;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.core.Sam;

/** Tiny stocks whose data follow no model, for stating a model and for its refusals. */
final class SmallStocks {
    static final Sam SAM = Sam.create().withThreads(1);
    static final Range YEARS = new Range(2001, 2006);
    static final Range AGES = new Range(1, 3);
    static final Choice CONSTANT = Choice.of("constant");
    static final double M = 0.2;
    static final double SURVEY_TIME = 0.5;

    private SmallStocks() {}

    static Assessment stock() {
        return stock(YEARS, AGES);
    }

    /** The fleets are Catch and Survey. */
    static Assessment stock(Range years, Range ages) {
        Table weight = Table.of(years, ages, (year, age) -> 0.3 * age);
        Table one = Table.filled(years, ages, 1);
        Table zero = Table.filled(years, ages, 0);
        return new Assessment(
                new Stock(
                        "small",
                        List.of(
                                Fleet.catches(
                                        "Catch",
                                        Table.of(years, ages, SmallStocks::caught),
                                        new Fishery(weight, weight, weight, one, zero)),
                                Fleet.survey("Survey", Table.of(years, ages, SmallStocks::surveyed), SURVEY_TIME)),
                        new Biology(Table.filled(years, ages, M), weight, one, zero)),
                ModelSettings.builder()
                        .fbar(ages)
                        .recruitment(CONSTANT)
                        .allFleets(FleetSettings.builder()
                                .catchability(CONSTANT)
                                .sd(CONSTANT)
                                .build())
                        .build());
    }

    static double caught(int year, int age) {
        return (300 + 40 * Math.sin(year * age)) / age;
    }

    static double surveyed(int year, int age) {
        return (20 + 5 * Math.cos(year + age)) / age;
    }

    /** The stocks a and b, which share nothing yet. */
    static JointAssessment.Builder pair() {
        return JointAssessment.builder("pair").stock("a", stock()).stock("b", stock());
    }

    static Assessment withFleet(Assessment given, String name, UnaryOperator<Fleet> change) {
        return new Assessment(
                given.stock()
                        .withFleets(given.stock().fleets().stream()
                                .map(fleet -> fleet.name().equals(name) ? change.apply(fleet) : fleet)
                                .toList()),
                given.settings());
    }
}
