package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static sam.diagnostics.Glimmerfish.SAM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.data.Stock;
import sam.api.plugin.Scale;
import sam.api.result.ParameterEstimate;
import sam.api.result.Simulation;
import sam.api.settings.ParameterRule;
import sam.api.settings.Prior;
import sam.autodiff.Sampling;
import sam.autodiff.Var;
import sam.core.PosteriorDraws;

/**
 * Simulation-based calibration (Talts et al. 2018): a truth that is drawn from the priors has a uniform rank among the
 * draws from the posterior of its own data. {@code -Dsam.calibration=N} sets the number of truths.
 */
class CalibrationTest {
    private static final int TRUTHS = Integer.getInteger("sam.calibration", 25);
    private static final int KEPT = 19;
    private static final int THIN = 3;
    private static final int BINS = 5;
    /** The 99.9% point of chi-squared with 4 degrees of freedom. */
    private static final double UNEVEN = 18.47;

    private static final int LAST = 2024;
    private static final double PRIOR_SD = 0.4;

    private final Assessment small = Glimmerfish.read(
            Glimmerfish.DATA,
            "years: 2020-2024\nfbar: 2-3\ninitialStates: estimated-means\ncatchability: constant\n"
                    + "observationVariance: {sd: constant}");
    private final Map<String, int[]> ranks = new LinkedHashMap<>();

    @Test
    void theTruthsRanksAreUniform() {
        List<ParameterEstimate> parameters = SAM.fit(small).parameters();
        List<ParameterRule> priors = parameters.stream()
                .map(each -> ParameterRule.prior(each.name(), new Prior(centre(each), PRIOR_SD)))
                .toList();
        RandomGenerator random = new SplittableRandom(1);
        for (int run = 0; run < TRUTHS; run++) {
            Map<String, Double> truth = new LinkedHashMap<>();
            List<ParameterRule> fixed = new ArrayList<>();
            for (ParameterEstimate each : parameters) {
                double working = random.nextGaussian(each.scale().toWorking(centre(each)), PRIOR_SD);
                double value = each.scale().toNatural(Var.of(working)).value();
                truth.put(each.name(), value);
                fixed.add(ParameterRule.fixed(each.name(), value));
            }
            Simulation simulated = SAM.simulate(with(small.stock(), fixed), random);
            AssessmentModel model =
                    AssessmentModel.of(with(simulated.assessment().stock(), priors));
            PosteriorDraws draws = SAM.withThreads(1)
                    .fit(model)
                    .sample(new Sampling(1, 30, KEPT * THIN, 0.8, Sampling.Metric.FOLLOWING, run), 1, done -> {});

            assertThat(draws.priors()).isEmpty();
            truth.forEach((name, value) -> rank(name, value, draws.parameter(name)));
            double[][] last = draws.summary(model.stocks().keySet().iterator().next(), LAST);
            rank("recruits", simulated.truth().numbers().get(LAST, 1), last[0]);
            double fbar = (simulated.truth().fishingMortality().get(LAST, 2)
                            + simulated.truth().fishingMortality().get(LAST, 3))
                    / 2;
            rank("fbar", fbar, last[2]);
        }

        int[] pooled = new int[BINS];
        ranks.forEach((name, counts) -> {
            assertThat(chiSquared(counts)).as(name).isLessThan(UNEVEN);
            IntStream.range(0, BINS).forEach(bin -> pooled[bin] += counts[bin]);
        });
        assertThat(ranks).hasSizeGreaterThan(12);
        assertThat(chiSquared(pooled)).isLessThan(UNEVEN);
    }

    private static double centre(ParameterEstimate parameter) {
        if (parameter.scale() == Scale.CORRELATION) {
            return 0.5;
        }
        return parameter.name().contains("-sd") ? 0.2 : parameter.estimate().value();
    }

    private Assessment with(Stock stock, List<ParameterRule> rules) {
        return new Assessment(
                stock, small.settings().toBuilder().parameterRules(rules).build());
    }

    private void rank(String name, double truth, double[] draws) {
        long below =
                IntStream.range(0, KEPT).filter(i -> draws[i * THIN] < truth).count();
        ranks.computeIfAbsent(name, key -> new int[BINS])[(int) below * BINS / (KEPT + 1)]++;
    }

    private static double chiSquared(int[] counts) {
        double even = IntStream.of(counts).average().orElseThrow();
        return IntStream.of(counts)
                .mapToDouble(n -> (n - even) * (n - even) / even)
                .sum();
    }
}
