package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static sam.integration.model.Stocks.AGES;
import static sam.integration.model.Stocks.SAM;
import static sam.integration.model.Stocks.YEARS;
import static sam.integration.model.Stocks.assertRefused;
import static sam.integration.model.Stocks.change;
import static sam.integration.model.Stocks.fixed;
import static sam.integration.model.Stocks.own;
import static sam.integration.model.Stocks.scale;
import static sam.integration.model.Stocks.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sam.api.Assessment;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.distribution.NormalMixture;
import sam.api.observation.ObservationLaw;
import sam.api.observation.ObservationModel;
import sam.api.plugin.Description;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.Fit;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.Choice;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.Components;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.core.internal.law.FleetLaw;
import sam.core.observation.Dirichlet;
import sam.core.observation.DirichletMultinomial;
import sam.core.observation.Multinomial;
import sam.core.observation.StudentT;
import sam.diagnostics.Batch;
import sam.diagnostics.Comparison;
import sam.diagnostics.residuals.Residual;
import sam.diagnostics.residuals.Residuals;
import sam.diagnostics.validation.Prediction;
import sam.diagnostics.validation.Scheme;
import sam.diagnostics.validation.Validation;

/** The densities against values from R's own functions, what follows from them, and what is refused. */
class ObservationModelsTest {
    private static final Stock STOCK = Stocks.simulated();
    private static final Offset<Double> EXACT = within(1e-9);
    private static final double ZERO = Double.NEGATIVE_INFINITY;
    private static final double[] OBSERVED = {Math.log(9), Math.log(5), 0};

    @Test
    void studentsTHasIndependentInnovations() {
        assertThat(Terms.of(FleetLaws.of(new StudentT(), errors(0.4), 0), OBSERVED))
                .isCloseTo(1.425878406866133, EXACT);
    }

    @Test
    void aZeroAddsTheProbabilityOfBeingBelowTheLimit() {
        FleetLaw law = FleetLaws.of(new StudentT(), new StudentT.Options(6), errors(0), 0, Math.log(1.5));
        assertThat(Terms.of(law, OBSERVED[0], OBSERVED[1], ZERO)).isCloseTo(1.194282274699197, EXACT);
    }

    @Test
    void theChainOfSharesIsTheDensityOfTheWholeComposition() {
        assertThat(Terms.of(FleetLaws.of(new Dirichlet(), errors(0), 0, 7, 0.2), OBSERVED))
                .isCloseTo(1.530086355441106, EXACT);
        assertThat(Terms.of(FleetLaws.of(new Multinomial(), errors(0), 30, 0.2), Math.log(9), ZERO, Math.log(6)))
                .isCloseTo(14.51743015108692, EXACT);
        // These counts are no whole numbers.
        assertThat(Terms.of(FleetLaws.of(new DirichletMultinomial(), errors(0), 20, 7, 0.2), OBSERVED))
                .isCloseTo(3.558655566747177, EXACT);
        FleetLaw linear = FleetLaws.of(
                new DirichletMultinomial(), new DirichletMultinomial.Options(true), errors(0), 20, ZERO, 0.5, 0.2);
        assertThat(Terms.of(linear, OBSERVED)).isCloseTo(3.346833167887039, EXACT);
    }

    @Test
    void ageingErrorMovesThePredictionsFromRowToColumn() {
        Matrix olderByOne = Matrix.of(5, 5, (i, j) -> i == 4 && j == 4 ? 1 : j == i ? 0.7 : j == i + 1 ? 0.3 : 0);
        Terms plain = new Terms(fixed(STOCK, settings(), ""));
        Terms read = new Terms(
                fixed(STOCK, settings("Spring", own().set(FleetKeys.AGEING_ERROR, Optional.of(olderByOne))), ""));
        assertThat(predicted(read, 1)).isCloseTo(0.7 * predicted(plain, 1), EXACT);
        assertThat(predicted(read, 5)).isCloseTo(0.3 * predicted(plain, 4) + predicted(plain, 5), EXACT);
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case(
                        "student-t",
                        distribution("student-t").correlation(new AgeCorrelation.Ar1(Stocks.CONSTANT)),
                        ""),
                new Case("censored", distribution("student-t").set(FleetKeys.DETECTION_LIMIT, Optional.of(1.5)), ""),
                new Case("dirichlet", distribution("dirichlet"), "concentration.Spring=60 total-sd.Spring=0.15"),
                new Case("multinomial", sampled("multinomial", 25), "total-sd.Spring=0.15"),
                new Case(
                        "dirichlet-multinomial",
                        sampled("dirichlet-multinomial", 80),
                        "concentration.Spring=25 total-sd.Spring=0.15"));
    }

    /** At the true parameters, with some cells missing. The bounds are over three standard errors. */
    @ParameterizedTest
    @MethodSource("cases")
    void residualsAreStandardNormalAndPredictionLimitsCover(Case each) {
        Stock gaps = scale(STOCK, "Spring", (year, age) -> year == 2000 || (year + age) % 17 == 0 ? Double.NaN : 1);

        ModelSettings.Builder known = settings("Spring", each.own())
                .parameterRules(Stocks.rules((each.truth().isEmpty()
                                ? Stocks.TRUTH
                                : Stocks.TRUTH.replace(" observation-sd.Spring.1-5=0.2", ""))
                        + " " + each.truth()));
        Fit fit = Stocks.fit(
                SAM.simulate(new Assessment(gaps, known.build()), new Random(2)).assessment());
        assertThat(fit.observations().stream().anyMatch(cell -> cell.observed() == 0))
                .isEqualTo(each.name().matches("censored|.*multinomial"));

        double[] residuals = Residuals.of(fit, Batch.of(SAM), 1).observations().stream()
                .filter(cell -> cell.fleet() == 2 && cell.year() > YEARS.first())
                .mapToDouble(Residual::value)
                .toArray();
        assertThat(Arrays.stream(residuals).average().orElseThrow()).isCloseTo(0, within(0.3));
        assertThat(Math.sqrt(Arrays.stream(residuals).map(z -> z * z).average().orElseThrow()))
                .isCloseTo(1, within(0.2));

        List<Prediction> predictions = Validation.run(
                        Map.of("true", fit), Scheme.CROSS, new Range(2011, 2016).toList(), 1, Batch.of(SAM))
                .folds()
                .values()
                .stream()
                .flatMap(List::stream)
                .flatMap(fold -> fold.predictions().stream())
                .filter(cell -> cell.fleet() == 2)
                .toList();
        assertThat(predictions)
                .allMatch(
                        cell -> Double.isFinite(cell.logScore()) != each.name().endsWith("multinomial"));
        assertThat(predictions.stream()
                        .filter(cell ->
                                cell.observed() > cell.high() || (cell.observed() > 0 && cell.observed() < cell.low())))
                .hasSizeLessThan(6);
    }

    @Test
    void withManyDegreesOfFreedomResidualsAndScoresAreTheLognormals() {
        Fit normal = Stocks.fit(STOCK, settings());
        Fit nearly = Stocks.fit(
                STOCK, settings("Spring", own().distribution(Choice.of("student-t", new StudentT.Options(1000)))));
        Function<Fit, double[]> residuals = fit -> Residuals.of(fit, Batch.of(SAM), 1).observations().stream()
                .filter(cell -> cell.year() > YEARS.first())
                .mapToDouble(Residual::value)
                .toArray();
        assertThat(residuals.apply(nearly)).containsExactly(residuals.apply(normal), within(0.05));
        Function<Fit, double[]> scores =
                fit -> FittedModel.of(fit).predict(STOCK.name(), "Spring", 2010, Map.of(1, 9.0)).values().stream()
                        .flatMapToDouble(each -> DoubleStream.of(
                                each.sd(), each.logScore(), Math.log(each.low()), Math.log(each.high())))
                        .toArray();
        assertThat(scores.apply(nearly)).containsExactly(scores.apply(normal), within(0.05));
    }

    @Test
    void aConcentrationThatRunsToInfinityLeavesTheMultinomial() {
        Fit counts = Stocks.fit(STOCK, settings("Spring", sampled("multinomial", 20)));
        Fit loose = Stocks.fit(STOCK, settings("Spring", sampled("dirichlet-multinomial", 20)));
        assertThat(Stocks.parameter(loose, "concentration.Spring").estimate().low())
                .isNaN();
        assertThat(loose.objective()).isCloseTo(counts.objective(), within(0.02));
    }

    @Test
    void aicDoesNotCompareCountsWithADensity() {
        List<Fit> fits = Stream.of(own(), distribution("dirichlet"), sampled("multinomial", 100))
                .map(own -> Stocks.fit(STOCK, settings("Spring", own)))
                .toList();
        assertThat(Comparison.ranks(fits))
                .map(rank -> rank.exclusion().isPresent())
                .containsExactly(false, false, true);
    }

    @Test
    void whatIsNotBuiltIsRefusedByName() {
        AgeCorrelation ar1 = new AgeCorrelation.Ar1(Stocks.CONSTANT);
        Map.of(
                        "heavyTails", distribution("student-t").heavyTails(0.1),
                        "a correlation between ages", distribution("dirichlet").correlation(ar1),
                        "cannot be combined with a detectionLimit",
                                distribution("dirichlet").set(FleetKeys.DETECTION_LIMIT, Optional.of(1.0)),
                        "has a detectionLimit", own().correlation(ar1).set(FleetKeys.DETECTION_LIMIT, Optional.of(1.0)),
                        "needs 'sampleSizes'", distribution("multinomial"),
                        "cannot be combined with sampleSizes", sampled("dirichlet", 10),
                        "in 1992, but no sample size",
                                distribution("multinomial").set(FleetKeys.SAMPLE_SIZES, Map.of(1991, 10.0)),
                        "has 3 rows", own().set(FleetKeys.AGEING_ERROR, Optional.of(Matrix.identity(3))),
                        "none of its ages as age 2",
                                own().set(
                                                FleetKeys.AGEING_ERROR,
                                                Optional.of(Matrix.of(5, 5, (i, j) -> j == 0 ? 1 : 0))))
                .forEach((words, own) -> assertRefused(STOCK, settings("Spring", own), "Spring", words));
        assertRefused(STOCK, settings("Spring", distribution("student-t")).meanUnbiased(true), "mean-unbiased");
        assertRefused(
                change(STOCK, "Spring", fleet -> fleet.withWeights(Table.filled(YEARS, AGES, 2))),
                settings("Spring", distribution("dirichlet")),
                "weights");
        assertRefused(Stocks.withSum(STOCK, 2010), settings("Nets", distribution("dirichlet")), "the sd of Both");
        assertThatThrownBy(() -> own().set(
                                FleetKeys.AGEING_ERROR,
                                Optional.of(Matrix.identity(5).times(0.9))))
                .hasMessageContaining("row 1 sums to 0.9");
    }

    @Test
    void aFitThatFailsFallsBackOnLighterTailsAndSaysSo() {
        Sam sam = Sam.createWith(binder -> Components.bind(binder, ExtensionPoint.OBSERVATION_MODEL, "student-t")
                .toInstance(new FailingBelow12()));
        Fit fit = sam.fit(new Assessment(
                STOCK,
                settings("Spring", own().distribution(Choice.of("student-t", new StudentT.Options(3))))
                        .build()));
        assertThat(fit.converged()).isTrue();
        assertThat(fit.assessment().settings().fleet("Spring").distribution().options())
                .isEqualTo(new StudentT.Options(12));
        assertThat(fit.warnings())
                .filteredOn(warning -> warning.contains("lighter"))
                .singleElement()
                .asString()
                .endsWith("Spring (degreesOfFreedom: 12.0)");
    }

    /** Student's t, which has no density with fewer degrees of freedom. */
    public static final class FailingBelow12 implements ObservationModel<StudentT.Options> {
        private final StudentT real = new StudentT();

        @Override
        public Description<StudentT.Options> describe() {
            return real.describe();
        }

        @Override
        public Optional<StudentT.Options> withLighterTails(StudentT.Options options) {
            return real.withLighterTails(options);
        }

        @Override
        public Formula define(StudentT.Options options, Context context) {
            return options.degreesOfFreedom() < 12
                    ? year -> ObservationLaw.of(year.errors(), new NormalMixture(Double.NaN))
                    : real.define(options, context);
        }
    }

    /** The true values are those beyond the usual ones. A fleet that has any has no sds. */
    record Case(String name, FleetSettings.Builder own, String truth) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static FleetSettings.Builder distribution(String name) {
        return own().distribution(Choice.of(name));
    }

    private static FleetSettings.Builder sampled(String name, double size) {
        return distribution(name)
                .set(
                        FleetKeys.SAMPLE_SIZES,
                        YEARS.toList().stream().collect(Collectors.toMap(year -> year, year -> size)));
    }

    private static double predicted(Terms terms, int age) {
        return terms.cell("Spring", 2000, age).logPrediction().exp().value();
    }

    private static MultivariateNormal errors(double correlation) {
        return new MultivariateNormal(
                DoubleStream.of(8, 4, 2).mapToObj(each -> Var.of(each).log()).toList(),
                DoubleStream.of(0.3, 0.5, 0.9).mapToObj(Var::of).toList(),
                Correlation.ar1(3, Var.of(correlation)));
    }
}
