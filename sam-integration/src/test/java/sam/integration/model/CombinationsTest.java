package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static sam.integration.model.Stocks.AGES;
import static sam.integration.model.Stocks.CONSTANT;
import static sam.integration.model.Stocks.SAM;
import static sam.integration.model.Stocks.own;
import static sam.integration.model.Stocks.settings;
import static sam.integration.model.Stocks.simulate;
import static sam.integration.model.Stocks.template;
import static sam.integration.model.Stocks.withSum;
import static sam.integration.model.Stocks.withTags;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.ParameterEstimate;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.CatchScale;
import sam.api.settings.Centre;
import sam.api.settings.Choice;
import sam.api.settings.CovariateEffect;
import sam.api.settings.ExtraSd;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.RandomField;
import sam.autodiff.Evaluation;
import sam.autodiff.Objective;
import sam.autodiff.Var;
import sam.core.internal.declare.Parameters;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.StockModel;

/** Random combinations of options. Each has a correct gradient, or is refused with its reason. */
class CombinationsTest {
    private static final Range SHORT = new Range(2009, 2020);
    private static final Stock STOCK =
            simulate(template(SHORT), settings(), "").assessment().stock();
    private static final int COMBINATIONS = 100;
    private static final double STEP = 1e-4;

    static IntStream seeds() {
        return IntStream.range(0, COMBINATIONS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void hasACorrectGradientOrIsRefused(int seed) {
        Combination combination = new Combination(seed);
        if (!combination.conflicts.isEmpty()) {
            assertThatThrownBy(() -> SAM.outline(combination.assessment))
                    .isInstanceOf(InputException.class)
                    .satisfies(refusal ->
                            assertThat(combination.conflicts).anyMatch(String.valueOf(refusal.getMessage())::contains));
            return;
        }
        Tracer tracer = new Tracer();
        StockModel model = StockModel.state(combination.assessment, SAM.catalogue(), tracer);
        Objective objective = tracer.model().compile();
        Evaluation at = objective.evaluate();
        assertThat(at.objective()).isFinite();
        List<Var> parameters = model.parameters().stream()
                .filter(each -> each.status() == ParameterEstimate.Status.ESTIMATED)
                .map(Parameters.Declared::working)
                .toList();
        // A wrong slope in any parameter shows along a direction that moves them all.
        double[] direction = parameters.stream()
                .mapToDouble(each -> combination.pick(-1, 1) * combination.random.nextDouble(0.5, 1))
                .toArray();
        DoubleUnaryOperator along = step -> {
            Map<Var, Double> moved = new IdentityHashMap<>();
            IntStream.range(0, direction.length)
                    .forEach(k -> moved.put(parameters.get(k), tracer.start(parameters.get(k)) + step * direction[k]));
            return objective.with(moved).evaluate().objective();
        };
        double slope = IntStream.range(0, direction.length)
                .mapToDouble(k -> direction[k] * at.slope(parameters.get(k)))
                .sum();
        double near = along.applyAsDouble(STEP) - along.applyAsDouble(-STEP);
        double far = along.applyAsDouble(2 * STEP) - along.applyAsDouble(-2 * STEP);
        assertThat(slope).isCloseTo((8 * near - far) / (12 * STEP), within(1e-4 + 1e-6 * Math.abs(slope)));
    }

    @Test
    void bothOutcomesAreCommon() {
        assertThat(seeds().filter(seed -> new Combination(seed).conflicts.isEmpty())
                        .count())
                .isBetween(COMBINATIONS / 2L, COMBINATIONS - 15L);
    }

    /** One draw of data and settings, with the words of each refusal that it deserves. */
    private static final class Combination {
        final SplittableRandom random;
        final List<String> conflicts = new ArrayList<>();
        final Assessment assessment;
        private final boolean meanUnbiased;

        Combination(int seed) {
            random = new SplittableRandom(seed);
            meanUnbiased = chance(0.25);
            ModelSettings.Builder settings = population();
            Stock stock = chance(0.3) ? withTags(STOCK) : STOCK;
            stock = chance(0.35) ? withSum(stock, 2017) : stock;
            List<Fleet> fleets = new ArrayList<>();
            for (Fleet fleet : stock.fleets()) {
                fleets.add(vary(fleet, settings));
            }
            if (chance(0.4)) {
                fleets.add(Fleet.survey(
                        "Index", Table.of(SHORT, Range.of(Fleet.NO_AGE), (year, age) -> 500 + 30 * (year % 5)), 0.5));
                Choice measure = Choice.of(
                        pick("ssb", "biomass", "catch", "fishable-biomass", "fbar", "total-catch", "total-landings"));
                settings.fleet(
                        "Index",
                        own().measures(measure)
                                .power(chance(0.3) ? CONSTANT : null)
                                .build());
            }
            assessment = new Assessment(stock.withFleets(fleets), settings.build());
        }

        private ModelSettings.Builder population() {
            boolean bounded = chance(0.25);
            boolean heavy = chance(0.2);
            RandomField mortality = field();
            Centre centre = chance(0.2) ? pick(Centre.MEAN, Centre.MODE) : Centre.MEDIAN;
            conflict(bounded && (heavy || centre != Centre.MEDIAN || mortality != null), "a bounded survival error");
            return settings()
                    .meanUnbiased(meanUnbiased)
                    .boundedSurvival(bounded)
                    .survivalCentre(centre)
                    .processHeavyTails(heavy ? Map.of(1, 0.1, 3, 0.1) : Map.of())
                    .recruitment(Choice.of(
                            pick("random-walk", "ricker", "beverton-holt", "ar1", "shepherd", "bent-hyperbola")))
                    .recruitmentCentre(pick(Centre.values()))
                    .recruitmentCovariates(covariates())
                    .stockWeightField(field())
                    .maturityField(field())
                    .naturalMortalityField(mortality)
                    .survivalSd(smoother())
                    .withinYearSurvival(chance(0.3))
                    .initialMeans(chance(0.2))
                    .catchScales(
                            chance(0.2) ? List.of(new CatchScale(new Range(2012, 2014), AGES, "", "")) : List.of());
        }

        private Fleet vary(Fleet fleet, ModelSettings.Builder settings) {
            boolean sum = fleet.kind() == Fleet.Kind.CATCH_SUM;
            boolean ratios = chance(0.12);
            boolean link = !sum && chance(0.25);
            boolean extra = chance(0.15);
            boolean weighted = chance(0.15);
            boolean given = chance(0.1);
            conflict(
                    ratios && (sum || link || extra || weighted || given || meanUnbiased),
                    fleet + " is logistic-normal");
            FleetSettings.Builder own = own().logisticNormal(ratios)
                    .sd(smoother())
                    .heavyTails(chance(0.2) ? 0.1 : 0)
                    .observationVariance(Choice.of(link ? "prediction-link" : "by-age"))
                    .extraSds(extra ? List.of(new ExtraSd(new Range(2015, 2018), new Range(1, 2), "", "")) : List.of())
                    .weightsAreVariances(weighted && chance(0.5))
                    .correlation(pick(
                            new AgeCorrelation.Independent(),
                            new AgeCorrelation.Ar1(smoother()),
                            new AgeCorrelation.Unstructured()))
                    .fishing(Choice.of(pick("random-walk", "separable", "spline")))
                    .fishingBreaks(chance(0.15) ? List.of(2013) : List.of())
                    .fishingHeavyTails(chance(0.2) ? 0.1 : 0)
                    .catchWeightField(field())
                    .catchability(smoother())
                    .catchabilityCovariates(covariates())
                    .power(chance(0.2) ? CONSTANT : null);
            settings.fleet(fleet.name(), own.build());
            double gaps = pick(0.0, 0.05);
            Fleet varied = fleet.withObservations(Table.of(
                    fleet.years(),
                    AGES,
                    (year, age) -> year > SHORT.first() && year != 2013 && chance(gaps)
                            ? Double.NaN
                            : fleet.observations().get(year, age)));
            varied = weighted ? varied.withWeights(Table.of(SHORT, new Range(2, 4), (year, age) -> 0.2 * age)) : varied;
            return given
                    ? varied.withCorrelations(Map.of(fleet.years().last(), Matrix.of(5, 5, (i, j) -> i == j ? 1 : 0.4)))
                    : varied;
        }

        private @Nullable RandomField field() {
            return chance(0.06) ? new RandomField(Choice.of("free"), null, chance(0.5)) : null;
        }

        private Choice smoother() {
            return Choice.of(pick("constant", "free", "cubic-regression", "b-spline", "polynomial"));
        }

        private List<CovariateEffect> covariates() {
            return chance(0.2) ? List.of(new CovariateEffect("heat", random.nextInt(3), "")) : List.of();
        }

        private void conflict(boolean present, String words) {
            if (present) {
                conflicts.add(words);
            }
        }

        private boolean chance(double probability) {
            return random.nextDouble() < probability;
        }

        @SafeVarargs
        final <T> T pick(T... choices) {
            return choices[random.nextInt(choices.length)];
        }
    }
}
