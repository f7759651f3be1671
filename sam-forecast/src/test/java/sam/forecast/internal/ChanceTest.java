package sam.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.forecast.internal.MadeUp.LAST;
import static sam.forecast.internal.MadeUp.draws;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sam.api.Range;
import sam.api.distribution.Correlation;
import sam.api.result.Fit;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ReferencePointSettings;
import sam.autodiff.Var;

/** One fitted stock stands for several, with links that are set by hand. */
class ChanceTest {
    private static final Fit FIT = new MadeUp().fit();
    private static final int DRAWS = 20_000;

    private static Member member(ForecastSettings.Builder settings) {
        return Member.of(FIT, settings.build(), ReferencePointSettings.DEFAULT);
    }

    private static double mean(double[] values) {
        return DoubleStream.of(values).average().orElseThrow();
    }

    private static double covariance(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                        .mapToDouble(i -> one[i] * other[i])
                        .average()
                        .orElseThrow()
                - mean(one) * mean(other);
    }

    @Test
    void errorsHaveTheirBlocksCorrelationsAndNoOthers() {
        double[][] rho = {{}, {0.7}, {-0.4, 0.1}};
        Links links = new Links(
                List.of(new Links.Block(
                        IntStream.range(0, 3)
                                .mapToObj(stock -> new Links.Slot(stock, 3, 0, Map.of()))
                                .toList(),
                        Correlation.of(3, (i, j) -> Var.of(rho[i][j])))),
                Map.of(),
                List.of());
        Chance chance = new Chance(Collections.nCopies(3, member(draws(DRAWS))), links);
        BiFunction<Integer, Integer, double[]> error =
                (stock, year) -> chance.error(stock, 3, year).orElseThrow();

        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                assertThat(covariance(error.apply(i, LAST + 1), error.apply(j, LAST + 1)))
                        .isCloseTo(i == j ? 1 : rho[i][j], within(0.03));
                assertThat(covariance(error.apply(i, LAST + 1), error.apply(j, LAST + 2)))
                        .isCloseTo(0, within(0.03));
            }
        }
        assertThat(chance.error(0, 2, LAST + 1)).isEmpty();
    }

    @Test
    void survivalErrorsKeepTheirSdAndTakeTheCorrelation() {
        Links links = new Links(
                List.of(new Links.Block(
                        List.of(new Links.Slot(0, 3, 0, Map.of()), new Links.Slot(1, 3, 0, Map.of())),
                        Correlation.compound(2, Var.of(0.8)))),
                Map.of(),
                List.of());
        List<Conditions> years = Outlook.of(Collections.nCopies(2, member(draws(DRAWS))), links).stream()
                .map(stock -> Conditions.ofBaseYear(stock, List.of(), new double[DRAWS], Map.of()))
                .toList();
        double variance = MadeUp.SURVIVAL_SD * MadeUp.SURVIVAL_SD;

        assertThat(covariance(years.get(1).survivalError(3), years.get(1).survivalError(3)) / variance)
                .isCloseTo(1, within(0.03));
        assertThat(covariance(years.get(0).survivalError(3), years.get(1).survivalError(3)) / variance)
                .isCloseTo(0.8, within(0.03));
        assertThat(covariance(years.get(0).survivalError(4), years.get(1).survivalError(4)) / variance)
                .isCloseTo(0, within(0.03));
    }

    @Test
    void stocksWithOtherPoolsOfRecruitsTakeTheSameYearWhereTheyCan() {
        Chance chance = new Chance(
                List.of(
                        member(draws(DRAWS).recruitmentYears(new Range(2010, 2013))),
                        member(draws(DRAWS).recruitmentYears(new Range(2012, 2013)))),
                Links.NONE);
        int[] wide = chance.resampledYears(0, LAST + 1);
        int[] narrow = chance.resampledYears(1, LAST + 1);

        assertThat(IntStream.range(0, DRAWS).filter(row -> wide[row] >= 2012 && wide[row] != narrow[row]))
                .isEmpty();
        for (int year : new Range(2010, 2013)) {
            assertThat(IntStream.of(wide).filter(each -> each == year).count() / (double) DRAWS)
                    .isCloseTo(0.25, within(0.015));
            assertThat(IntStream.of(narrow).filter(each -> each == year).count() / (double) DRAWS)
                    .isCloseTo(year < 2012 ? 0 : 0.5, within(0.015));
        }
    }
}
