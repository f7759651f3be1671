package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Covariate;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.result.Simulation;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.core.Sam;

/** A small stock to simulate from, and short ways to fit it. */
final class Stocks {
    static final Sam SAM = Sam.create().withThreads(1);
    static final Range YEARS = new Range(1991, 2020);
    static final Range LONG = new Range(1921, 2020);
    static final Range AGES = new Range(1, 5);
    static final Choice CONSTANT = Choice.of("constant");
    static final double M = 0.2;
    static final String TRUTH = "recruitment.level=1000 recruitment-sd.1=0.4 survival-sd.2-5=0.1"
            + " fishing-sd.Catch.1-4=0.08 fishing.Catch.rho=0.6 observation-sd.Catch.1-5=0.1"
            + " catchability.Spring.1-5=0.01 observation-sd.Spring.1-5=0.2"
            + " catchability.Autumn.1-5=0.03 observation-sd.Autumn.1-5=0.15";

    private Stocks() {}

    /** Only its cells matter, and the first year's states that follow from its catches. */
    static Stock template(Range years) {
        Table numbers = Table.of(years, AGES, (year, age) -> 300.0 / age);
        Table weight = Table.of(years, AGES, (year, age) -> 0.3 * age);
        Table zero = Table.filled(years, AGES, 0);
        Table older = Table.of(years, AGES, (year, age) -> age == 1 ? 0 : 1);
        Map<Integer, Double> heat = new TreeMap<>();
        Random random = new Random(7);
        new Range(years.first() - 2, years.last()).forEach(year -> heat.put(year, random.nextGaussian()));
        return new Stock(
                "simulated",
                List.of(
                        Fleet.catches("Catch", numbers, new Fishery(weight, weight, weight, older, zero)),
                        Fleet.survey("Spring", numbers, 0.25),
                        Fleet.survey("Autumn", numbers, 0.75)),
                new Biology(Table.filled(years, AGES, M), weight, older, zero),
                List.of(),
                List.of(new Covariate("heat", heat)));
    }

    /** Adds the catch fleet Nets. From the given year on, only the sum of the two is observed. */
    static Stock withSum(Stock stock, int from) {
        Fleet first = fleet(stock, "Catch");
        Table apart = Table.of(
                new Range(stock.years().first(), from - 1),
                AGES,
                (year, age) -> first.observations().get(year, age) / 2);
        List<Fleet> fleets =
                new ArrayList<>(List.of(first.withObservations(apart), Fleet.catches("Nets", apart, first.fishery())));
        fleets.addAll(stock.fleets().subList(1, stock.fleets().size()));
        fleets.add(Fleet.sum(
                "Both",
                Table.of(new Range(from, stock.years().last()), AGES, first.observations()::get),
                List.of("Catch", "Nets")));
        return stock.withFleets(fleets);
    }

    /** Adds releases at ages 2, 4 and 7 in each year but the last. */
    static Stock withTags(Stock stock) {
        List<TagRecapture> tags = new ArrayList<>();
        for (int year = stock.years().first(); year < stock.years().last(); year++) {
            for (int age : List.of(2, 4, 7)) {
                tags.add(new TagRecapture(year, year + 1, year - age, 4000, 3000, (year + age) % 3 * 9, 1));
            }
        }
        return new Stock(stock.name(), stock.fleets(), stock.biology(), tags, stock.covariates());
    }

    static Stock simulated() {
        return simulate(template(YEARS), settings(), "").assessment().stock();
    }

    static Simulation simulate(Stock stock, ModelSettings.Builder settings, String truth) {
        return SAM.simulate(fixed(stock, settings, truth), new Random(1));
    }

    /** The model with the usual truth and some more values fixed. */
    static Assessment fixed(Stock stock, ModelSettings.Builder settings, String more) {
        return new Assessment(
                stock,
                settings.build().toBuilder()
                        .parameterRules(rules(TRUTH + " " + more))
                        .build());
    }

    static List<ParameterRule> rules(String text) {
        return values(text).entrySet().stream()
                .map(each -> ParameterRule.fixed(each.getKey(), each.getValue()))
                .toList();
    }

    /** Reads "name=value name=value". The last value of a name counts. */
    static Map<String, Double> values(String text) {
        Map<String, Double> values = new TreeMap<>();
        for (String pair : text.trim().split(" ", -1)) {
            values.put(pair.substring(0, pair.indexOf('=')), Double.valueOf(pair.substring(pair.indexOf('=') + 1)));
        }
        return values;
    }

    static FleetSettings.Builder own() {
        return FleetSettings.builder().catchability(CONSTANT);
    }

    static ModelSettings.Builder settings() {
        return ModelSettings.builder()
                .fbar(new Range(2, 3))
                .recruitment(CONSTANT)
                .allFleets(own().build());
    }

    static ModelSettings.Builder settings(String fleet, FleetSettings.Builder own) {
        return settings().fleet(fleet, own.build());
    }

    static Fleet fleet(Stock stock, String name) {
        return stock.fleet(name).orElseThrow();
    }

    static Stock change(Stock stock, String name, UnaryOperator<Fleet> change) {
        return stock.withFleets(stock.fleets().stream()
                .map(fleet -> fleet.name().equals(name) ? change.apply(fleet) : fleet)
                .toList());
    }

    /** Multiplies a fleet's observations. NaN makes one missing. */
    static Stock scale(Stock stock, String name, Matrix.Entries factor) {
        return change(
                stock,
                name,
                fleet -> fleet.withObservations(Table.of(
                        fleet.years(),
                        fleet.ages(),
                        (year, age) -> fleet.observations().get(year, age) * factor.at(year, age))));
    }

    static Fit fit(Stock stock, ModelSettings.Builder settings) {
        return fit(new Assessment(stock, settings.build()));
    }

    static Fit fit(Assessment assessment) {
        Fit fit = SAM.fit(assessment);
        assertThat(fit.failure()).isEmpty();
        return fit;
    }

    static ParameterEstimate parameter(Fit fit, String name) {
        return fit.parameters().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no " + name));
    }

    static List<Double> curve(Fit fit, String quantity, int fleet) {
        return fit.ageParameters().stream()
                .filter(each -> each.quantity().equals(quantity) && each.fleet() == fleet)
                .map(each -> each.estimate().value())
                .toList();
    }

    static void assertRefused(Stock stock, ModelSettings.Builder settings, String... words) {
        assertThatThrownBy(() -> SAM.outline(new Assessment(stock, settings.build())))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }
}
