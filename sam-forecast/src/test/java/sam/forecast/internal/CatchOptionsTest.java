package sam.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.result.CatchOption;
import sam.api.result.CatchTable;
import sam.api.result.Fit;
import sam.api.settings.AgreedPoint;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.forecast.Forecasts;

class CatchOptionsTest {
    private static final Fit FIT =
            MadeUp.with(stock -> stock.fBeforeSpawning = 0.2).fit();
    private static final List<YearTargets> INTERIM = MadeUp.targets(Target.Kind.F_SCALE, 1, Target.Kind.F, 0.25);

    /** The SSB of the advice year and the next, at one F. */
    private static double ssb(double f, int ahead) {
        List<YearTargets> targets = new ArrayList<>(INTERIM);
        targets.addAll(MadeUp.targets(Target.Kind.F, f, Target.Kind.F, f));
        return MadeUp.run(FIT, MadeUp.draws(100), targets).get(2 + ahead).ssb().value();
    }

    private static Map<String, CatchOption> table(boolean plan, Map<AgreedPoint, Double> points) {
        CatchTableSettings settings = new CatchTableSettings(
                INTERIM,
                plan,
                OptionalDouble.of(100),
                true,
                OptionalDouble.of(200),
                Map.of("own", YearTargets.of(Target.Kind.CATCH, 50)));
        CatchTable table = Forecasts.of(
                        FIT, MadeUp.draws(100).catchTable(settings).build(), MadeUp.given(points))
                .catchTable()
                .orElseThrow();
        assertThat(table.adviceYear()).isEqualTo(2027);
        Map<String, CatchOption> rows = new LinkedHashMap<>();
        table.rows().forEach(row -> rows.put(row.name(), row));
        return rows;
    }

    private static void assertF(CatchOption row, double expected) {
        assertThat(row.year().total().fbar().value()).isCloseTo(expected, within(1e-7));
    }

    private static List<String> warnings(Fit fit, List<YearTargets> interim, Map<String, YearTargets> rows) {
        CatchTableSettings settings =
                new CatchTableSettings(interim, false, OptionalDouble.empty(), false, OptionalDouble.empty(), rows);
        return Forecasts.of(
                        fit,
                        MadeUp.draws(100).catchTable(settings).build(),
                        MadeUp.given(Map.of(AgreedPoint.FMSY, 0.3, AgreedPoint.MSY_BTRIGGER, 1.0)))
                .warnings();
    }

    @Test
    void aRowWhoseExactCatchSomeDrawsCannotTakeIsWarnedOf() {
        List<YearTargets> all = new ArrayList<>(INTERIM);
        all.add(YearTargets.of(Target.Kind.F, TargetSearch.LARGEST_F));
        double most = MadeUp.run(FIT, MadeUp.draws(100), all)
                .get(2)
                .total()
                .totalCatch()
                .value();

        assertThat(warnings(FIT, INTERIM, Map.of("greedy", YearTargets.of(Target.Kind.EXACT_CATCH, 0.95 * most))))
                .singleElement()
                .asString()
                .contains("the catch table's row 'greedy'", "cannot meet the exact catch of 2027");
    }

    @Test
    void landingWeightsFarFromTheCatchWeightsAreWarnedOf() {
        Fit heavy = MadeUp.with(stock -> stock.landingWeightFactor = 2).fit();

        assertThat(warnings(heavy, MadeUp.targets(Target.Kind.F, 0), Map.of()))
                .singleElement()
                .asString()
                .contains("more than 5% from its catch weights in 2025");
    }

    @Test
    void theStandardRowsMeetTheirPointsAndOneOutOfReachIsBlank() {
        Map<String, CatchOption> rows = table(
                false,
                Map.of(
                        AgreedPoint.FMSY,
                        0.3,
                        AgreedPoint.FPA,
                        0.4,
                        AgreedPoint.FLIM,
                        0.5,
                        AgreedPoint.BLIM,
                        ssb(0.9, 1),
                        AgreedPoint.MSY_BTRIGGER,
                        0.99 * ssb(0.3, 0),
                        AgreedPoint.BPA,
                        1.01 * ssb(0, 1)));

        assertThat(rows.keySet())
                .containsExactly(
                        "MSY approach",
                        "F = 0",
                        "F = FMSY",
                        "F = Fpa",
                        "F = Flim",
                        "SSB (2028) = Blim",
                        "SSB (2028) = Bpa",
                        "SSB (2028) = MSY Btrigger",
                        "F = F (2026)",
                        "SSB (2028) = SSB (2027)",
                        "own");
        assertF(rows.get("MSY approach"), 0.3);
        assertF(rows.get("F = Flim"), 0.5);
        assertF(rows.get("SSB (2028) = Blim"), 0.9);
        assertF(rows.get("F = F (2026)"), 0.25);
        assertThat(rows.get("SSB (2028) = SSB (2027)").ssbChange()).isZero();
        assertThat(rows.get("F = Fpa").ssbChange()).isCloseTo(100 * (ssb(0.4, 1) / ssb(0.4, 0) - 1), within(1e-6));
        assertThat(rows.get("own").tacChange()).isCloseTo(-65, within(1e-6));
        assertThat(rows.get("own").adviceChange()).isCloseTo(-75, within(1e-6));
        assertThat(rows.values())
                .filteredOn(row -> !row.year().reachable())
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.name()).endsWith("Bpa");
                    assertThat(row.note()).contains("No F");
                });
    }

    @Test
    void belowBtriggerTheRuleScalesFmsyAndItsRange() {
        // The published case: Fmsy 0.123, and an SSB of 15930 under a Btrigger of 16688.
        double advised = 0.123 * 15930 / 16688;
        double trigger = ssb(advised, 0) * 16688 / 15930;

        Map<String, CatchOption> rows = table(
                true,
                Map.of(
                        AgreedPoint.FMSY,
                        0.123,
                        AgreedPoint.FMSY_LOWER,
                        0.1,
                        AgreedPoint.FMSY_UPPER,
                        0.2,
                        AgreedPoint.MSY_BTRIGGER,
                        trigger));

        assertF(rows.get("Management plan: FMSY"), advised);
        CatchOption upper = rows.get("Management plan: FMSY upper");
        assertF(upper, 0.2 * upper.year().ssb().value() / trigger);
        assertF(rows.get("F = FMSY upper"), 0.2);
        assertThat(rows.values()).filteredOn(CatchOption::advised).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1, cut to reach Blim", "0, 1.05, the catch is zero"})
    void theAdviceIsCutWhereTheRuleLeavesTheStockBelowBlim(double f, double factor, String note) {
        double blim = factor * ssb(f, 1);

        CatchOption row = table(
                        false, Map.of(AgreedPoint.FMSY, 0.9, AgreedPoint.BLIM, blim, AgreedPoint.MSY_BTRIGGER, blim))
                .get("MSY approach");

        assertF(row, f);
        assertThat(row.note()).contains(note);
    }
}
