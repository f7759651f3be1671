package sam.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ForecastYear;
import sam.api.settings.Choice;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.StochasticSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.core.projection.Dynamics;
import sam.forecast.Forecasts;
import sam.forecast.refpoints.ReferencePoint;
import sam.forecast.refpoints.ReferencePoints;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;

/** A plugin's latent regime in forecasts and reference points, against a simulation of the same law in plain doubles. */
class RecruitmentRegimeTest {
    private static final int LAST = Simulator.YEARS.last();
    private static final int AGES = Simulator.AGES.size();
    private static final Fit FIT = fit();
    private static final Biology BIOLOGY = FIT.stock().biology();
    private static final double A = parameter("recruitment.a");
    private static final double B = parameter("recruitment.b");
    private static final double PHI = parameter("recruitment.phi");
    private static final double REGIME_SD = parameter("recruitment.regime-sd");
    private static final double RECRUITMENT_SD = parameter("recruitment-sd.1");
    private static final double SURVIVAL_SD = parameter("survival-sd.2-6");

    private static Fit fit() {
        Random random = new Random(4);
        double[] regime = {0};
        Simulator simulator = new Simulator(1).recruitment(parents -> {
            regime[0] = 0.8 * regime[0] + 0.3 * random.nextGaussian();
            return parents.ssb()
                    .times(2)
                    .dividedBy(parents.ssb().times(2e-5).plus(1))
                    .log()
                    .plus(regime[0]);
        });
        ReferencePointSettings points = new ReferencePointSettings(
                Optional.empty(),
                Optional.of(Range.of(LAST)),
                false,
                List.of(),
                List.of(),
                Optional.of(new StochasticSettings(OptionalDouble.empty(), 600, 120, 0, 0, 0)),
                Map.of());
        Fit fit = Sam.create()
                .withThreads(1)
                .fit(new Assessment(
                        simulator.run().stock(),
                        SimulatedStock.settings()
                                .recruitment(Choice.of("regime"))
                                .referencePoints(points)
                                .build()));
        assertThat(fit.failure()).isEmpty();
        return fit;
    }

    private static double parameter(String name) {
        return FIT.parameters().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow()
                .estimate()
                .value();
    }

    /** One stock, with the selectivity of the last year. Ages count from 0. */
    private static final class Direct {
        final Random random;
        final double regimeSd;
        final double[] selectivity = byAge(age ->
                FIT.fishingMortality().get(LAST, age) / FIT.year(LAST).fbar().value());
        final double[] weight = byAge(age -> BIOLOGY.stockWeight().get(LAST, age));
        final double[] mature = byAge(age -> BIOLOGY.maturity().get(LAST, age));
        final double[] m = byAge(age -> BIOLOGY.naturalMortality().get(LAST, age));
        double[] numbers = byAge(age -> FIT.numbers().get(LAST, age));
        double regime;

        Direct(Random random, double regimeSd) {
            this.random = random;
            this.regimeSd = regimeSd;
        }

        static double[] byAge(IntToDoubleFunction value) {
            return IntStream.rangeClosed(1, AGES).mapToDouble(value).toArray();
        }

        double ssb() {
            double ssb = 0;
            for (int age = 0; age < AGES; age++) {
                ssb += numbers[age] * weight[age] * mature[age];
            }
            return ssb;
        }

        /** Moves on a year, and returns the catch. */
        double fish(double fbar) {
            double[] next = new double[AGES];
            double caught = 0;
            for (int age = 0; age < AGES; age++) {
                double z = fbar * selectivity[age] + m[age];
                double survivors = numbers[age] * Math.exp(-z);
                caught += (numbers[age] - survivors) * (z - m[age]) / z * weight[age];
                next[Math.min(age + 1, AGES - 1)] += survivors;
            }
            for (int age = 1; age < AGES; age++) {
                next[age] *= Math.exp(SURVIVAL_SD * random.nextGaussian());
            }
            regime = PHI * regime + regimeSd * random.nextGaussian();
            next[0] = A * ssb() / (1 + B * ssb()) * Math.exp(regime + RECRUITMENT_SD * random.nextGaussian());
            numbers = next;
            return caught;
        }
    }

    @Test
    void theForecastsLimitsAreThoseOfTheLaw() {
        int ahead = 10;
        ForecastYear found = Forecasts.of(
                        FIT,
                        ForecastSettings.builder()
                                .simulations(8000)
                                .recruitsFromModel(true)
                                .fNoise(false)
                                .selectivityYears(Range.of(LAST))
                                .scenario(
                                        "same", Collections.nCopies(ahead + 1, YearTargets.of(Target.Kind.F_SCALE, 1)))
                                .build(),
                        ReferencePointSettings.DEFAULT)
                .scenarios()
                .get("same")
                .get(ahead);

        Estimate[] direct = forecast(ahead, REGIME_SD);
        Estimate[] withoutRegime = forecast(ahead, 0);
        Estimate[] both = {found.recruitment(), found.ssb()};
        for (int i = 0; i < both.length; i++) {
            assertThat(both[i].value()).isCloseTo(direct[i].value(), withinPercentage(4));
            assertThat(both[i].low()).isCloseTo(direct[i].low(), withinPercentage(8));
            assertThat(both[i].high()).isCloseTo(direct[i].high(), withinPercentage(8));
            assertThat(both[i].high()).isGreaterThan(1.1 * withoutRegime[i].high());
        }
    }

    /** The recruits and the SSB. Each stock starts from a draw of the fit's N and F, and the estimate of its regime. */
    private static Estimate[] forecast(int ahead, double regimeSd) {
        Random random = new Random(2);
        List<Draw> starts = Stream.generate(() -> FIT.draw(random)).limit(200).toList();
        double regime = Dynamics.of(FittedModel.of(FIT))
                .working("recruitment.regime in " + LAST)
                .orElseThrow();
        double[][] values = new double[2][8000];
        for (int i = 0; i < values[0].length; i++) {
            Draw start = starts.get(i % starts.size());
            double fbar = Simulator.FBAR.toList().stream()
                    .mapToDouble(age -> start.fishingMortality().get(LAST, age))
                    .average()
                    .orElseThrow();
            Direct stock = new Direct(random, regimeSd);
            stock.numbers = Direct.byAge(age -> start.numbers().get(LAST, age));
            stock.regime = regime;
            IntStream.range(0, ahead).forEach(year -> stock.fish(fbar));
            values[0][i] = stock.numbers[0];
            values[1][i] = stock.ssb();
        }
        return Stream.of(values)
                .map(each -> DoubleStream.of(each).sorted().toArray())
                .map(each -> new Estimate(each[4000], each[200], each[7800]))
                .toArray(Estimate[]::new);
    }

    @Test
    void fmsyAndItsYieldAreThoseOfTheLaw() {
        ReferencePoint found = ReferencePoints.of(FIT, 1, 1).find("Fmsy.mean").orElseThrow();

        // The vertex of a parabola through the mean yields about the best F of a grid.
        double step = 0.025;
        double[] yields = IntStream.rangeClosed(0, 12)
                .mapToDouble(i -> meanYield(i * step, REGIME_SD))
                .toArray();
        int best = IntStream.range(0, yields.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> yields[i]))
                .orElseThrow();
        double fmsy = step
                * (best
                        + (yields[best - 1] - yields[best + 1])
                                / 2
                                / (yields[best - 1] - 2 * yields[best] + yields[best + 1]));

        assertThat(found.fbar().value()).isCloseTo(fmsy, withinPercentage(3));
        assertThat(found.stock().yield())
                .isCloseTo(meanYield(fmsy, REGIME_SD), withinPercentage(2.5))
                .isGreaterThan(1.05 * meanYield(fmsy, 0));
    }

    private static double meanYield(double fbar, double regimeSd) {
        Direct stock = new Direct(new Random(3), regimeSd);
        return DoubleStream.generate(() -> stock.fish(fbar))
                .limit(60_000)
                .skip(100)
                .average()
                .orElseThrow();
    }
}
