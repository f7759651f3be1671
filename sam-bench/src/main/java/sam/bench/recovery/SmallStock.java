package sam.bench.recovery;

import java.util.List;
import java.util.Map;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.Choice;
import sam.api.settings.ModelSettings;

/** The plain model of the recovery study. Its data are an equilibrium, from which a simulation takes its first year. */
final class SmallStock {
    static final Range YEARS = new Range(1991, 2020);
    static final Range AGES = new Range(1, 5);
    static final Range FBAR = new Range(2, 4);

    /** The survey that a case changes. */
    static final String SURVEY = "Spring";

    /** The true values that differ from the starts, in any model that has these parameters. */
    static final Map<String, Double> TRUTH = Map.of(
            "recruitment-sd.1",
            0.4,
            "survival-sd.2-5",
            0.1,
            "fishing-sd.Catch.1-4",
            0.15,
            "fishing.Catch.rho",
            0.7,
            "observation-sd.Catch.1-5",
            0.1,
            "observation-sd.Spring.1-5",
            0.2,
            "observation-sd.Autumn.1-5",
            0.2);

    private static final double M = 0.3;
    private static final double F = 0.4;
    private static final double RECRUITS = 100_000;
    private static final double CATCHABILITY = 0.05;

    private SmallStock() {}

    static Assessment assessment() {
        Table weight = Table.of(YEARS, AGES, (year, age) -> 0.5 * age);
        Table none = Table.filled(YEARS, AGES, 0);
        Table catches = Table.of(YEARS, AGES, (year, age) -> F / (F + M) * (numbers(age, 0) - numbers(age, 1)));
        return new Assessment(
                new Stock(
                        "Small",
                        List.of(
                                Fleet.catches(
                                        "Catch",
                                        catches,
                                        new Fishery(weight, weight, weight, Table.filled(YEARS, AGES, 1), none)),
                                survey(SURVEY, 0.2),
                                survey("Autumn", 0.8)),
                        new Biology(
                                Table.filled(YEARS, AGES, M),
                                weight,
                                Table.of(YEARS, AGES, (year, age) -> age > 2 ? 1 : 0),
                                none)),
                ModelSettings.builder()
                        .fbar(FBAR)
                        .recruitment(Choice.of("constant"))
                        .build());
    }

    private static Fleet survey(String name, double time) {
        return Fleet.survey(name, Table.of(YEARS, AGES, (year, age) -> CATCHABILITY * numbers(age, time)), time);
    }

    private static double numbers(int age, double time) {
        return RECRUITS * Math.exp(-(F + M) * (age - 1 + time)) / (age == AGES.last() ? -Math.expm1(-F - M) : 1);
    }
}
