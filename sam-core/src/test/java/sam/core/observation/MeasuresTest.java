package sam.core.observation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.observation.StockYear;
import sam.api.plugin.NoOptions;
import sam.autodiff.Derivatives;
import sam.autodiff.Var;
import sam.core.StubContext;

class MeasuresTest {
    private static final StockYear YEAR = withF(Var.ZERO, Var.of(0.2), Var.of(0.4), Var.of(0.3));
    private static final NoOptions NONE = new NoOptions();

    /** The trawl's parts are 10, 20, 30 and 40 with sd 0.1, and the net's are twice that with sd 0.2. */
    @Test
    void totalCatchSumsFleetsAndAges() {
        assertThat(new TotalCatchMeasure().value(NONE, YEAR, 0.5).value()).isCloseTo(300, within(1e-10));
        assertThat(new TotalCatchMeasure().sd(NONE, YEAR).value())
                .isCloseTo(Math.sqrt(30 + 16 * 30) / 300, within(1e-14));
    }

    /** Only age 4 is landed: 30 by the trawl and 60 by the net. */
    @Test
    void totalLandingsLeaveOutDiscards() {
        assertThat(new TotalLandingsMeasure().value(NONE, YEAR, 0.5).value()).isCloseTo(90, within(1e-10));
        assertThat(new TotalLandingsMeasure().sd(NONE, YEAR).value()).isCloseTo(Math.sqrt(9 + 144) / 90, within(1e-14));
    }

    /** The biomasses at mid-year are 100, 200, 300 and 400, and the selection is 0, 0.5, 1 and 0.75. */
    @Test
    void selectedBiomassDividesByTheLargestFOfAnyAge() {
        SelectedBiomassMeasure measure = new SelectedBiomassMeasure();
        assertThat(measure.value(MeasuredAges.ALL, YEAR, 0.5).value()).isCloseTo(700, within(1e-10));
        assertThat(measure.value(new MeasuredAges(new Range(1, 2)), YEAR, 0.5).value())
                .isCloseTo(100, within(1e-10));
    }

    @Test
    void selectedBiomassIsSmoothWhereTheMostSelectedAgesShareAState() {
        Derivatives.check(
                logF -> {
                    StockYear year = withF(
                            Var.ZERO,
                            logF.get(0).exp(),
                            logF.get(1).exp(),
                            logF.get(1).exp());
                    return new SelectedBiomassMeasure()
                            .value(MeasuredAges.ALL, year, 0.5)
                            .log();
                },
                2,
                -1.7,
                -0.9);
    }

    private static StockYear withF(Var... f) {
        return new Year(new StubContext(Map.of()).stock(), 2000, new Range(1, 4), List.of(f));
    }

    private record Year(Stock stock, int year, Range ages, List<Var> f) implements StockYear {
        @Override
        public Var numbers(int age) {
            return Var.of(100);
        }

        @Override
        public Var numbers(int age, double time) {
            return numbers(age).times(Math.pow(0.25, time));
        }

        @Override
        public Var fishingMortality(int age) {
            return f.get(age - 1);
        }

        @Override
        public Var fishingMortality(int age, Fleet fleet) {
            return fishingMortality(age).times(stock.number(fleet) / 3.0);
        }

        @Override
        public Var stockWeight(int age) {
            return Var.of(2.0 * age);
        }

        @Override
        public Var catchWeight(int age, Fleet fleet) {
            return Var.of(age);
        }

        @Override
        public Var landedWeight(int age, Fleet fleet) {
            return Var.of(age == 4 ? 3 : 0);
        }

        @Override
        public Var catchNumbers(int age, Fleet fleet) {
            return Var.of(10.0 * stock.number(fleet));
        }

        @Override
        public Var catchSd(int age, Fleet fleet) {
            return Var.of(0.1 * stock.number(fleet));
        }

        @Override
        public Var ssb() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Var fbar() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Var totalCatch() {
            throw new UnsupportedOperationException();
        }
    }
}
