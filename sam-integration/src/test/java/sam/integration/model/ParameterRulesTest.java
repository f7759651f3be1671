package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.integration.model.Stocks.SAM;
import static sam.integration.model.Stocks.YEARS;
import static sam.integration.model.Stocks.assertRefused;
import static sam.integration.model.Stocks.change;
import static sam.integration.model.Stocks.curve;
import static sam.integration.model.Stocks.fit;
import static sam.integration.model.Stocks.own;
import static sam.integration.model.Stocks.parameter;
import static sam.integration.model.Stocks.settings;
import static sam.integration.model.Stocks.simulated;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.AgeSet;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.api.settings.Smoothing;
import sam.core.smoothing.GroupsSmoother;

/** Parameters that the user fixes, bounds, starts or shares. */
class ParameterRulesTest {
    private static final Stock STOCK = simulated();
    private static final Fit FREE = fit(STOCK, settings());
    private static final String SD = "recruitment-sd.1";
    private static final double BEST = parameter(FREE, SD).estimate().value();

    @Test
    void fixingAParameterAtItsEstimateOnlySavesAParameter() {
        Fit fit = fit(STOCK, ruled(ParameterRule.fixed(SD, BEST)));
        assertThat(fit.objective()).isCloseTo(FREE.objective(), within(1e-7));
        assertThat(fit.aic().orElseThrow()).isCloseTo(FREE.aic().orElseThrow() - 2, within(1e-6));
        assertThat(parameter(fit, SD).status()).isEqualTo(ParameterEstimate.Status.FIXED);
        assertThat(parameter(fit, SD).estimate().low()).isNaN();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2})
    void aBoundThatHoldsEqualsFixingThere(double factor) {
        double bound = BEST * factor;
        Fit bounded = fit(STOCK, ruled(factor < 1 ? bounds(SD, 0, bound) : bounds(SD, bound, 10)));
        Fit fixed = fit(STOCK, ruled(ParameterRule.fixed(SD, bound)));
        assertThat(bounded.objective())
                .isCloseTo(fixed.objective(), within(1e-6))
                .isGreaterThan(FREE.objective() + 1);
        assertThat(bounded.summary().get(29).ssb().high())
                .isCloseTo(fixed.summary().get(29).ssb().high(), withinPercentage(0.01));
        assertThat(parameter(bounded, SD).estimate().value()).isCloseTo(bound, within(1e-12));
        assertThat(parameter(bounded, SD).status()).isEqualTo(ParameterEstimate.Status.AT_BOUNDARY);
        assertThat(bounded.warnings()).anyMatch(warning -> warning.contains("boundary") && warning.contains(SD));
    }

    @Test
    void boundsThatDoNotHoldChangeNothing() {
        Fit fit = fit(STOCK, ruled(bounds(SD, BEST / 1.1, BEST * 1.1), bounds("fishing.Catch.rho", -1, 1)));
        assertThat(fit.objective()).isCloseTo(FREE.objective(), within(1e-7));
        assertThat(parameter(fit, SD).workingSd()).isCloseTo(parameter(FREE, SD).workingSd(), within(1e-4));
    }

    @Test
    void aStartIsOnTheNaturalScaleAndLeadsToTheSameOptimum() {
        Assessment started = new Assessment(
                STOCK,
                ruled(ParameterRule.start(SD, 2), ParameterRule.start("fishing.Catch.rho", -0.3))
                        .build());
        Map<String, Double> starts =
                SAM.simulate(started, new Random(1)).truth().parameters();
        assertThat(starts.get(SD)).isCloseTo(2, within(1e-12));
        assertThat(starts.get("fishing.Catch.rho")).isCloseTo(-0.3, within(1e-12));
        assertThat(fit(started).objective()).isCloseTo(FREE.objective(), within(1e-7));
    }

    @Test
    void aMistakenRuleIsRefusedByName() {
        assertRefused(STOCK, ruled(ParameterRule.fixed("recruitment-sd.2", 1)), "no parameter named", SD);
        assertRefused(STOCK, ruled(ParameterRule.fixed(SD, 1), ParameterRule.start(SD, 1)), SD, "set twice");
        assertRefused(STOCK, ruled(ParameterRule.fixed(SD, 0)), SD, "above 0");
        assertRefused(STOCK, ruled(bounds(SD, -1, 1)), SD, "above 0");
        assertRefused(STOCK, ruled(ParameterRule.start("fishing.Catch.rho", 1)), "rho", "between -1 and 1");
        assertRefused(
                STOCK,
                ruled(
                                bounds("correlation.Spring.2.1", 11, 12),
                                new ParameterRule("correlation.Spring.3.1", null, null, 11.0, null, ""))
                        .fleet(
                                "Spring",
                                own().correlation(new AgeCorrelation.Unstructured())
                                        .build()),
                "correlation.Spring.3.1",
                "no room");
        assertRefused(
                STOCK,
                ruled(bounds("catchability.Spring.b2", 0, 1))
                        .fleet(
                                "Spring",
                                own().catchability(Choice.of("b-spline")).build()),
                "latent");
    }

    @Test
    void sameAsCanPointAheadAndAlongAChain() {
        Fit chained = fit(
                STOCK,
                settings("Catch", sdOf("Spring")).fleet("Spring", sdOf("Autumn").build()));
        Fit labelled = fit(STOCK, settings().allFleets(own().sd(labelled("all")).build()));
        assertThat(chained.objective()).isCloseTo(labelled.objective(), within(1e-7));
        assertThat(chained.parameterCount()).isEqualTo(FREE.parameterCount() - 2);
        assertThat(curve(chained, "observation-sd", 1)).hasSize(5).isEqualTo(curve(chained, "observation-sd", 3));
    }

    @Test
    void sameAsMustEndAtAFleetInUseWithItsOwnValues() {
        assertRefused(STOCK, settings("Spring", sdOf("Spring")), "sameAs Spring", "of its own");
        assertRefused(
                STOCK,
                settings("Spring", sdOf("Autumn"))
                        .fleet("Autumn", sdOf("Spring").build()),
                "sameAs",
                "of its own");
        assertRefused(
                STOCK, settings("Spring", own().catchability(new Smoothing.SameAs("Catch", ""))), "no catchability");
        assertRefused(
                STOCK,
                settings("Catch", sdOf("Spring"))
                        .fleet("Spring", own().used(false).build()),
                "no fleet in use");
    }

    @Test
    void sameAsTakesNoNumberWhichWouldMoveToAnotherFleet() {
        assertRefused(
                STOCK,
                settings("Catch", sdOf("2")).fleet("Spring", own().used(false).build()),
                "no fleet in use");
    }

    @Test
    void sameAsNeedsEveryAgeOfACurveThatVaries() {
        Stock stock = change(
                STOCK,
                "Spring",
                fleet -> fleet.withObservations(Table.of(YEARS, new Range(1, 3), fleet.observations()::get)));
        assertRefused(
                stock,
                settings("Autumn", sdOf("Spring"))
                        .fleet("Spring", own().sd(Choice.of("free")).build()),
                "a value at age 4");
    }

    @Test
    void aLabelCannotMakeACatchabilityAnSd() {
        assertRefused(
                STOCK, settings("Spring", own().catchability(labelled("old")).sd(labelled("old"))), "the label 'old'");
    }

    private static Choice labelled(String label) {
        return Choice.of("groups", new GroupsSmoother.Options(List.of(AgeSet.parse("1-5")), List.of(label), null));
    }

    private static FleetSettings.Builder sdOf(String fleet) {
        return own().sd(new Smoothing.SameAs(fleet, ""));
    }

    private static ParameterRule bounds(String name, double lower, double upper) {
        return new ParameterRule(name, null, null, lower, upper, "");
    }

    private static ModelSettings.Builder ruled(ParameterRule... rules) {
        return settings().parameterRules(List.of(rules));
    }
}
