package sam.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.result.Simulation;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.autodiff.Var;
import sam.core.recruitment.CurveOptions;
import sam.core.recruitment.Depensation;
import sam.core.recruitment.PowerRecruitment;

/** Simulates from each curve, F process and measure, and fits the data from the default starts. */
class RecoveryTest {
    private static final Sam SAM = Sam.create().withThreads(1);
    private static final Range YEARS = new Range(1901, 2020);
    private static final Range AGES = new Range(1, 5);
    private static final Choice CONSTANT = Choice.of("constant");

    /** Fishing that swings widely enough to show the whole curve, and small errors in all else. */
    private static final String STOCK =
            "fishing.Catch.level-rho=0.85 fishing.Catch.level-sd=0.3 fishing.Catch.level-intercept=-0.08"
                    + " fishing.Catch.selection-rho=0.5 fishing.Catch.selection-sd=0.05 fishing.Catch.selection-intercept.1=-0.3"
                    + " fishing.Catch.selection-intercept.2=0 fishing.Catch.selection-intercept.3=0.3"
                    + " recruitment-sd.1=0.08 survival-sd.2-5=0.05 observation-sd.Catch.1-5=0.05"
                    + " catchability.Survey.1-5=0.01 observation-sd.Survey.1-5=0.05";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ricker                | NONE       | a=4000 b=1
            beverton-holt         | NONE       | a=5000 b=4
            logistic-hockey-stick | NONE       | a=2000 u=0.6 v=0.3
            hockey-stick          | NONE       | level=1000 b=0.6
            bent-hyperbola        | NONE       | h=1000 b=0.6 g=0.5
            shepherd              | NONE       | a=3000 b=0.7 g=2
            hassell               | NONE       | a=10000 b=1 g=2
            saila-lorda           | NONE       | a=2500 b=1 g=0.7
            sigmoid-beverton-holt | NONE       | a=12000 b=10 g=1.7
            ricker                | HYPERBOLIC | a=15000 b=2 d=0.3
            ricker                | LOGISTIC   | a=15000 b=2 d=0.4 l=4
            """)
    void aCurveIsRecovered(String name, Depensation depensation, String truth) {
        assertRecovered(stock(), settings().recruitment(Choice.of(name, new CurveOptions(depensation))), truth, "");
    }

    /** A power above 1 has no stable stock, so its series is short. */
    @ParameterizedTest
    @CsvSource({"BELOW_ONE, 2020, a=1000 b=0.3", "ABOVE_ONE, 1940, a=800 b=1.2"})
    void aPowerIsRecovered(PowerRecruitment.Exponent side, int lastYear, String truth) {
        Choice power = Choice.of("power", new PowerRecruitment.Options(side, Depensation.NONE));
        assertRecovered(stock(), settings().recruitment(power).years(new Range(YEARS.first(), lastYear)), truth, "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"catch", "fishable-biomass", "selected-biomass"})
    void aMeasuresCatchabilityIsRecovered(String measure) {
        assertRecovered(
                stockWithIndex(),
                measuring(measure),
                "level=1000 phi=0.6",
                " catchability.Index=3 observation-sd.Index=0.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"total-catch", "total-landings"})
    void anAbsoluteMeasureLeavesTheStockRecoverable(String measure) {
        assertRecovered(stockWithIndex(), measuring(measure), "level=1000 phi=0.6", "");
    }

    /** Each estimate must be within 4 standard errors of the truth, and those must be small enough to tell. */
    private static void assertRecovered(Stock stock, ModelSettings.Builder settings, String curve, String others) {
        Map<String, Var> truth = new TreeMap<>(StubContext.values(STOCK + others));
        StubContext.values(curve).forEach((name, value) -> truth.put("recruitment." + name, value));
        ModelSettings free = settings.build();
        List<ParameterRule> rules = truth.entrySet().stream()
                .map(entry ->
                        ParameterRule.fixed(entry.getKey(), entry.getValue().value()))
                .toList();
        Simulation simulation = SAM.simulate(
                new Assessment(stock, free.toBuilder().parameterRules(rules).build()), new Random(1));

        Fit fit = SAM.fit(new Assessment(simulation.assessment().stock(), free));
        assertThat(fit.failure()).isEmpty();
        assertThat(fit.parameters())
                .extracting(ParameterEstimate::name)
                .containsExactlyInAnyOrderElementsOf(truth.keySet());
        assertThat(fit.parameters()).allSatisfy(estimate -> {
            double expected = estimate.scale()
                    .toWorking(
                            Objects.requireNonNull(truth.get(estimate.name())).value());
            assertThat(estimate.workingSd())
                    .as("the standard error of %s", estimate.name())
                    .isLessThan(1);
            assertThat(estimate.working()).as(estimate.name()).isCloseTo(expected, within(4 * estimate.workingSd()));
        });
    }

    private static ModelSettings.Builder settings() {
        Choice separable = Choice.of("separable");
        return ModelSettings.builder()
                .fbar(AGES)
                .allFleets(FleetSettings.builder()
                        .fishing(separable)
                        .catchability(CONSTANT)
                        .sd(CONSTANT)
                        .build());
    }

    private static ModelSettings.Builder measuring(String measure) {
        return settings()
                .recruitment(Choice.of("ar1"))
                .fleet(
                        "Index",
                        FleetSettings.builder().measures(Choice.of(measure)).build());
    }

    /** Only the cells matter, and the first year's numbers that follow from the catches. */
    private static Stock stock() {
        Table weight = Table.of(YEARS, AGES, (year, age) -> 3e-4 * age);
        Table zero = Table.filled(YEARS, AGES, 0);
        Table older = Table.of(YEARS, AGES, (year, age) -> age == 1 ? 0 : 1);
        Table numbers = Table.of(YEARS, AGES, (year, age) -> 300.0 / age);
        return new Stock(
                "simulated",
                List.of(
                        Fleet.catches("Catch", numbers, new Fishery(weight, weight, weight, older, zero)),
                        Fleet.survey("Survey", numbers, 0.5)),
                new Biology(Table.filled(YEARS, AGES, 0.2), weight, older, zero));
    }

    private static Stock stockWithIndex() {
        Fleet index = Fleet.survey("Index", Table.filled(YEARS, Range.of(Fleet.NO_AGE), 1), 0.5);
        return stock().withFleets(Stream.concat(stock().fleets().stream(), Stream.of(index))
                .toList());
    }
}
