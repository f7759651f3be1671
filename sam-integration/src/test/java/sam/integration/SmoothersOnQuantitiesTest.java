package sam.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Assessment;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.result.AgeParameter;
import sam.api.result.Fit;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.Smoothing;
import sam.api.smoothing.Basis;
import sam.api.smoothing.NonlinearSmoother;
import sam.core.Sam;
import sam.core.fishing.RandomWalkFishing;
import sam.core.fishing.StepCorrelation;
import sam.core.smoothing.FixedSmoother;
import sam.core.smoothing.GroupsSmoother;
import sam.predvar.PredictionLink;
import sam.splines.MatrixSmoother;
import sam.splines.SplineFishing;
import sam.testkit.FishingProcessContract;
import sam.testkit.internal.Bases;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.Smoothed;

/** Every linear smoother in the catalogue, fitted on every quantity that varies by age. */
class SmoothersOnQuantitiesTest {
    private static final Sam SAM = Sam.create().withThreads(1);
    private static final double ALPHA = 2;
    private static final double BETA = 1.5;
    private static final SimulatedStock PLAIN = new Simulator(2).run();
    private static final SimulatedStock LINKED = new Simulator(2)
            .spread(observation -> observation
                    .logPrediction()
                    .times(BETA - 2)
                    .exp()
                    .times(ALPHA)
                    .plus(1)
                    .log()
                    .sqrt())
            .run();

    /** A quantity, with its true value or, where that varies by age, a typical one. */
    enum Quantity {
        CATCHABILITY("catchability", "1-6", 0.03),
        OBSERVATION_SD("observation-sd", "1-6", 0.15),
        POWER("power", "1-6", 1),
        FISHING_SD("fishing-sd", "1-5", 0.12),
        SURVIVAL_SD("survival-sd", "2-6", 0.12),
        LINK_ALPHA("link-alpha", "1-6", ALPHA),
        LINK_BETA("link-beta", "1-6", BETA);

        final String label;
        final List<Integer> ages;
        final double typical;

        Quantity(String label, String ages, double typical) {
            this.label = label;
            this.ages = Range.parse(ages).toList();
            this.typical = typical;
        }

        Scale scale() {
            return this == LINK_BETA ? Scale.ABOVE_ONE : Scale.POSITIVE;
        }

        ModelSettings settings(Choice smoother) {
            ModelSettings.Builder model = SimulatedStock.settings();
            FleetSettings.Builder fleet = FleetSettings.builder();
            return (switch (this) {
                        case CATCHABILITY -> survey(fleet.catchability(smoother));
                        case OBSERVATION_SD -> survey(fleet.sd(smoother));
                        case POWER -> survey(fleet.power(smoother));
                        case FISHING_SD ->
                            model.allFleets(fleet.fishing(Choice.of(
                                            "random-walk",
                                            new RandomWalkFishing.Options(List.of(), smoother, StepCorrelation.AR1)))
                                    .build());
                        case SURVIVAL_SD -> model.survivalSd(smoother);
                        case LINK_ALPHA -> survey(fleet.observationVariance(link(smoother, fixed(BETA))));
                        case LINK_BETA -> survey(fleet.observationVariance(link(fixed(ALPHA), smoother)));
                    })
                    .build();
        }
    }

    static Stream<String> smoothers() {
        return SAM.catalogue().entries().stream()
                .filter(entry -> entry.point() == ExtensionPoint.AGE_SMOOTHER
                        && !(entry.component() instanceof NonlinearSmoother<?>))
                .map(entry -> entry.description().name());
    }

    static Stream<Arguments> pairs() {
        return smoothers()
                .flatMap(name -> Arrays.stream(Quantity.values()).map(quantity -> Arguments.of(name, quantity)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void theEstimateIsACurveOfTheSmootherAndNearTheTruth(String name, Quantity quantity) {
        Choice choice = choice(name, quantity);
        SimulatedStock simulated = quantity.label.startsWith("link") ? LINKED : PLAIN;
        Basis basis = basis(choice, quantity);
        IntToDoubleFunction truth = row -> quantity.scale().toWorking(quantity.typical);
        if (quantity == Quantity.CATCHABILITY) {
            double[] curve = Bases.nearest(basis, row -> Simulator.dome(quantity.ages.get(row)));
            simulated = new Simulator(2).logCatchability(age -> curve[age - 1]).run();
            truth = row -> curve[row];
        }
        Fit fit = SAM.fit(new Assessment(simulated.stock(), quantity.settings(choice)));
        assertThat(fit.failure()).isEmpty();
        assertThat(simulated.ssbError(fit)).isLessThan(0.1);

        int fleet = quantity == Quantity.SURVIVAL_SD ? AgeParameter.NO_FLEET : quantity == Quantity.FISHING_SD ? 1 : 2;
        List<AgeParameter> rows = fit.ageParameters().stream()
                .filter(row -> row.quantity().equals(quantity.label) && row.fleet() == fleet)
                .toList();
        assertThat(rows).extracting(AgeParameter::age).isEqualTo(quantity.ages);
        double[] working = rows.stream()
                .mapToDouble(row -> quantity.scale().toWorking(row.estimate().value()))
                .toArray();
        assertThat(Bases.nearest(basis, row -> working[row])).containsExactly(working, within(1e-6));
        IntToDoubleFunction expected = truth;
        double[] errors = IntStream.range(0, working.length)
                .mapToDouble(row -> Math.abs(working[row] - expected.applyAsDouble(row)))
                .sorted()
                .toArray();
        assertThat(errors[errors.length / 2])
                .as("the median error on the working scale")
                .isLessThan(quantity == Quantity.LINK_ALPHA ? 0.7 : 0.35);

        assertThat(fit.aic().isEmpty()).isEqualTo(!basis.penalties().isEmpty());
        assertThat(fit.smoothers()).hasSize(basis.penalties().isEmpty() ? 0 : 1).allSatisfy(curve -> {
            assertThat(curve.quantity()).isEqualTo(quantity.label);
            assertThat(curve.lambdas()).hasSameSizeAs(basis.penalties()).allMatch(lambda -> lambda > 0);
            assertThat(curve.degreesOfFreedom()).isBetween(0.99, basis.design().columns() + 1e-6);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"b-spline", "free", "polynomial", "reduced-rank"})
    void anySmootherCanCarryTheFishingProcess(String name) {
        new FishingProcessContract<SplineFishing.Options>() {
            @Override
            protected SplineFishing component() {
                return new SplineFishing();
            }

            @Override
            protected SplineFishing.Options options() {
                return new SplineFishing.Options(Choice.of(name));
            }
        }.recoversItsParametersFromSimulatedData();
    }

    private static Choice choice(String name, Quantity quantity) {
        int size = quantity.ages.size();
        Matrix steps = Matrix.of(size - 1, size, (i, j) -> j == i + 1 ? 1 : j == i ? -1 : 0);
        return switch (name) {
            case "fixed" -> fixed(quantity.typical);
            case "groups" -> Choice.of(name, GroupsSmoother.Options.of("1-2", "3-6"));
            case "matrix" ->
                Choice.of(
                        name,
                        MatrixSmoother.Options.of(
                                Matrix.identity(size), steps.transpose().times(steps)));
            default -> Choice.of(name);
        };
    }

    private static Basis basis(Choice choice, Quantity quantity) {
        return new Smoothed(quantity.ages, quantity.label, quantity.scale()).basis(SAM.catalogue(), choice);
    }

    private static ModelSettings.Builder survey(FleetSettings.Builder fleet) {
        return SimulatedStock.settings().fleet(Simulator.SURVEY, fleet.build());
    }

    private static Choice fixed(double value) {
        return Choice.of("fixed", new FixedSmoother.Options(List.of(value)));
    }

    private static Choice link(Smoothing alpha, Smoothing beta) {
        return Choice.of("prediction-link", new PredictionLink.Options(alpha, beta, null));
    }
}
