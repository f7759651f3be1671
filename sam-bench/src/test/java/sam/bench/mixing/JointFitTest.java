package sam.bench.mixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.YearSummary;
import sam.api.settings.ParameterRule;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.multistock.settings.Composition;
import sam.multistock.settings.Haul;

/** What a fit of two mixing stocks reports, and what can be done with it. */
class JointFitTest {
    private static final Sam SAM = Sam.create().withThreads(1);
    private static final FittedModel FIT = SAM.fit(new MixedStocks(MixingCase.GENOTYPES, 1).assessment());
    private static final int YEAR = 2020;

    @Test
    void theTotalAddsTheStocksUp() {
        YearSummary total = FIT.total().get(YEAR - Populations.YEARS.first());
        YearSummary offshore = FIT.stock("offshore").year(YEAR);
        YearSummary coastal = FIT.stock("coastal").year(YEAR);
        Stream.<Function<YearSummary, Estimate>>of(YearSummary::ssb, YearSummary::recruitment, YearSummary::tsb)
                .forEach(quantity -> assertThat(quantity.apply(total).value())
                        .isCloseTo(
                                quantity.apply(offshore).value()
                                        + quantity.apply(coastal).value(),
                                withinPercentage(1e-9)));
        assertThat(total.fbar().value())
                .isStrictlyBetween(
                        Math.min(offshore.fbar().value(), coastal.fbar().value()),
                        Math.max(offshore.fbar().value(), coastal.fbar().value()));
        assertThat(FIT.shares())
                .filteredOn(share -> share.year() == YEAR && share.stock().equals("coastal"))
                .singleElement()
                .satisfies(share -> assertThat(share.share().value())
                        .isCloseTo(coastal.ssb().value() / total.ssb().value(), within(1e-12)));
    }

    /** What one stock's catch gains the other's loses, so the sum is better known than if they were independent. */
    @Test
    void theLimitsOfATotalUseTheCovariance() {
        ToDoubleFunction<YearSummary> sd = year -> year.totalCatch().value()
                * Math.log(year.totalCatch().high() / year.totalCatch().value());
        double independent = Math.hypot(
                sd.applyAsDouble(FIT.stock("offshore").year(YEAR)),
                sd.applyAsDouble(FIT.stock("coastal").year(YEAR)));
        assertThat(sd.applyAsDouble(FIT.total().get(YEAR - Populations.YEARS.first())))
                .isLessThan(0.9 * independent);
    }

    @Test
    void aSavedFitIsRestoredAsItWas() {
        FittedModel restored = SAM.restore(FIT.save());
        assertThat(restored.objective()).isEqualTo(FIT.objective());
        assertThat(restored.total())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-9 * Math.abs(b), Double.class)
                .isEqualTo(FIT.total());
    }

    @Test
    void newObservationsOfTheEstimatedStatesLeadBackToThem() {
        FittedModel again = SAM.refit(FIT, FIT.simulate(true, new Random(1)).model());
        assertThat(again.failure()).isEmpty();
        assertThat(again.objective()).isNotEqualTo(FIT.objective());
        Populations.STOCKS.forEach(
                stock -> assertThat(again.stock(stock).year(YEAR).ssb().value())
                        .isCloseTo(FIT.stock(stock).year(YEAR).ssb().value(), withinPercentage(25)));
    }

    @Test
    void simulatedRecruitsHaveTheModelsCorrelation() {
        AssessmentModel model = new MixedStocks(MixingCase.CORRELATED, 1)
                .assessment().toBuilder()
                        .parameterRules(
                                List.of(ParameterRule.fixed("stock-correlation.recruitment.offshore.coastal", -0.7)))
                        .build();
        Random random = new Random(1);
        double[] sums = new double[3];
        for (int run = 0; run < 30; run++) {
            Map<String, Draw> truth = SAM.simulate(model, random).truth();
            for (int year = Populations.YEARS.first() + 1; year <= Populations.YEARS.last(); year++) {
                double x = deviation(truth.get("offshore"), year);
                double y = deviation(truth.get("coastal"), year);
                sums[0] += x * x;
                sums[1] += y * y;
                sums[2] += x * y;
            }
        }
        assertThat(sums[2] / Math.sqrt(sums[0] * sums[1])).isCloseTo(-0.7, within(0.06));
    }

    @Test
    void aFewFishAloneLeaveTheSplitVagueAndTheFitSaysSo() {
        AssessmentModel sampled = new MixedStocks(MixingCase.MEASUREMENTS, 3).assessment();
        Composition samples = sampled.composition().orElseThrow();
        Haul first = samples.hauls().get(0);
        Haul few =
                new Haul(first.name(), first.fleet(), first.year(), first.fish().subList(0, 10), first.place());
        FittedModel fit = SAM.fit(sampled.toBuilder()
                .composition(samples.withSamples(samples.baseline(), List.of(few)))
                .build());
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.contains("identify the split between offshore and coastal"));
        assertThat(FIT.warnings()).isEmpty();
    }

    @Test
    void oneStockCannotBeRefittedAlone() {
        assertThatThrownBy(() -> FIT.stock("coastal").simulate(new Random(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("joint");
    }

    private static double deviation(Draw truth, int year) {
        return Math.log(truth.numbers().get(year, 1) / truth.parameters().get("recruitment.level"));
    }
}
