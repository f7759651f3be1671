package sam.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.Matrix;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.numeric.Spectrum;
import sam.api.observation.ObservationLaw;
import sam.api.observation.ObservationLaw.Part;
import sam.api.observation.ObservationModel;
import sam.api.observation.ObservationModel.Feature;
import sam.api.observation.ObservationVariance;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.autodiff.Derivatives;
import sam.autodiff.Var;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.StandInFleet;
import sam.testkit.internal.Unknown;

/**
 * The contract of an {@link ObservationModel}: its density, its distribution function and its simulator must agree. It is
 * tested on a survey at age.
 *
 * @param <O> the component's options record
 */
public abstract class ObservationModelContract<O extends Record> extends ComponentContract<O> {
    private static final List<Var> LOG_PREDICTIONS = DoubleStream.of(900, 1500, 400, 150)
            .mapToObj(each -> Var.of(each).log())
            .toList();
    private static final double CORRELATION = 0.4;
    private static final int DRAWS = 4000;
    private static final int POINTS = 30;
    /** Kolmogorov's statistic is above this in 1 of 100,000 samples. */
    private static final double KOLMOGOROV = 2.47;

    private static final double STEP = 1e-5;
    private static final double SHIFT = -0.3;

    /** Its survey has next to no error, so it holds the predictions. */
    private final SimulatedStock exact =
            new Simulator(seed()).spread(observation -> Var.of(1e-9)).run();

    private final Fleet survey = exact.stock().fleet(Simulator.SURVEY).orElseThrow();

    protected ObservationModelContract() {
        super(ExtensionPoint.OBSERVATION_MODEL);
    }

    @Override
    protected abstract ObservationModel<O> component();

    /** The values to simulate with, on the natural scale, by name. Any other takes its start less 0.3 on the working scale. */
    protected Map<String, Double> truth() {
        return Map.of();
    }

    /** Each part's density is the slope of its distribution function, or for a count its step. */
    @Test
    public void hasADensityThatMatchesItsDistributionFunction() {
        ObservationLaw law = law(this::trueValue, LOG_PREDICTIONS);
        RandomGenerator random = new SplittableRandom(seed());
        for (int k = 0; k < POINTS; k++) {
            List<Var> values = draw(law, LOG_PREDICTIONS.size(), random);
            for (int i = 0; i < values.size(); i++) {
                Part part = law.next(values.subList(0, i));
                double x = values.get(i).value();
                double slope = part.distribution().isDiscrete()
                        ? probability(part, x) - probability(part, x - 1)
                        : (probability(part, x + STEP) - probability(part, x - STEP)) / (2 * STEP);
                assertThat(Math.exp(-part.distribution()
                                .negativeLogDensity(values.get(i), part.arguments())
                                .value()))
                        .as("the density of part %d at %s, against the slope of its distribution function", i + 1, x)
                        .isCloseTo(slope, within(1e-4 * slope + 1e-9));
            }
        }
    }

    /** The distribution function makes each part's draws uniform. */
    @Test
    public void drawsFromItsDistributionFunction() {
        ObservationLaw law = law(this::trueValue, LOG_PREDICTIONS);
        RandomGenerator random = new SplittableRandom(seed());
        double[][] shares = new double[LOG_PREDICTIONS.size()][DRAWS];
        for (int k = 0; k < DRAWS; k++) {
            List<Var> values = draw(law, shares.length, random);
            for (int i = 0; i < shares.length; i++) {
                Part part = law.next(values.subList(0, i));
                double upper = probability(part, values.get(i).value());
                double step = part.distribution().isDiscrete()
                        ? upper - probability(part, values.get(i).value() - 1)
                        : 0;
                shares[i][k] = upper - step * random.nextDouble();
            }
        }
        for (int i = 0; i < shares.length; i++) {
            double[] sorted = Arrays.stream(shares[i]).sorted().toArray();
            assertThat(IntStream.range(0, DRAWS)
                            .mapToDouble(k -> Math.abs(sorted[k] - (k + 0.5) / DRAWS))
                            .max()
                            .orElseThrow())
                    .as("the largest gap between the draws of part %d and its distribution function", i + 1)
                    .isLessThan(KOLMOGOROV / Math.sqrt(DRAWS));
        }
    }

    /** The maps between parts and log observations undo each other. Only a composition has any, and they keep volume. */
    @Test
    public void mapsItsPartsToTheObservationsAndBack() {
        ObservationLaw law = law(this::trueValue, LOG_PREDICTIONS);
        int size = LOG_PREDICTIONS.size();
        List<Var> parts = draw(law, size, new SplittableRandom(seed()));
        List<Var> logs = law.toLogObservations(parts);
        assertThat(numbers(law.toParts(logs)))
                .as("the parts, mapped there and back")
                .containsExactly(numbers(parts), within(1e-9));
        if (!component().features().contains(Feature.COMPOSITION)) {
            assertThat(numbers(logs))
                    .as("the log observations of a model that is no composition")
                    .containsExactly(numbers(parts));
        } else if (IntStream.range(0, size)
                .noneMatch(i -> law.next(parts.subList(0, i)).distribution().isDiscrete())) {
            Matrix jacobian = Matrix.of(size, size, (i, j) -> {
                List<Var> moved = new ArrayList<>(logs);
                moved.set(j, logs.get(j).plus(STEP));
                return (law.toParts(moved).get(i).value() - parts.get(i).value()) / STEP;
            });
            assertThat(Spectrum.of(jacobian.transpose().times(jacobian)).values().stream()
                            .reduce(1.0, (a, b) -> a * b))
                    .as("the squared Jacobian of the map to the parts")
                    .isCloseTo(1, within(1e-3));
        }
    }

    /** The derivatives in the predictions and the parameters match finite differences. */
    @Test
    public void hasDerivativesThatMatchFiniteDifferences() {
        StandInFleet declared = new StandInFleet(survey, this::trueValue);
        component().define(options(), declared);
        List<Unknown> unknowns = declared.unknowns();
        int size = LOG_PREDICTIONS.size();
        List<Var> parts = draw(law(this::trueValue, LOG_PREDICTIONS), size, new SplittableRandom(seed()));
        Derivatives.check(
                at -> {
                    ObservationLaw law = law(unknown -> at.get(size + unknowns.indexOf(unknown)), at.subList(0, size));
                    return Var.sum(IntStream.range(0, size)
                            .mapToObj(i -> {
                                Part part = law.next(parts.subList(0, i));
                                return part.distribution().negativeLogDensity(parts.get(i), part.arguments());
                            })
                            .toList());
                },
                size,
                numbers(Stream.concat(
                                LOG_PREDICTIONS.stream(), unknowns.stream().map(this::trueValue))
                        .toList()));
    }

    /** A survey is simulated with the model, and a fit finds each true value to within 4 standard errors. */
    @Test
    public void recoversItsParametersFromSimulatedData() {
        StandInFleet fleet = new StandInFleet(survey, this::trueValue);
        ObservationModel.Formula formula = component().define(options(), fleet);
        assertThat(truth().keySet())
                .as("the names in truth()")
                .isSubsetOf(fleet.unknowns().stream().map(Unknown::name).toList());
        RandomGenerator random = new SplittableRandom(seed());
        Matrix rows = Matrix.of(survey.years().toList().stream()
                .map(year -> {
                    List<Var> logs = survey.ages().toList().stream()
                            .map(age ->
                                    Var.of(survey.observations().get(year, age)).log())
                            .toList();
                    ObservationLaw law = formula.law(fleet.year(year, logs, 0));
                    return numbers(law.toLogObservations(draw(law, logs.size(), random)).stream()
                            .map(Var::exp)
                            .toList());
                })
                .toArray(double[][]::new));
        Stock stock = exact.stock()
                .withFleets(exact.stock().fleets().stream()
                        .map(each -> each.equals(survey)
                                ? survey.withObservations(new Table(survey.years(), survey.ages(), rows))
                                : each)
                        .toList());
        FleetSettings.Builder own = FleetSettings.builder().distribution(choice());
        if (component().features().contains(Feature.SAMPLE_SIZES)) {
            own.set(
                    FleetKeys.SAMPLE_SIZES,
                    survey.years().toList().stream()
                            .collect(Collectors.toMap(year -> year, year -> StandInFleet.SAMPLE_SIZE)));
        }
        Fit fit = fit(
                new SimulatedStock(stock, exact.history()),
                SimulatedStock.settings().fleet(survey.name(), own.build()));
        for (Unknown unknown : fleet.unknowns()) {
            FormulaContract.assertRecovered(
                    unknown.name(),
                    unknown.scale(),
                    fit.parameters().stream()
                            .filter(each -> each.name().equals(unknown.name() + "." + survey.name()))
                            .findFirst()
                            .orElseThrow()
                            .estimate(),
                    trueValue(unknown).value());
        }
        if (component().features().contains(Feature.SDS)) {
            Estimate sd = byAge(fit, ObservationVariance.Context.SD, exact.number(survey.name()))
                    .getOrDefault(survey.ages().first(), Estimate.NONE);
            FormulaContract.assertRecovered("the sd", Scale.POSITIVE, sd, Math.log(StandInFleet.SD));
        }
    }

    private ObservationLaw law(Function<Unknown, Var> values, List<Var> logPredictions) {
        StandInFleet fleet = new StandInFleet(survey, values);
        return component()
                .define(options(), fleet)
                .law(fleet.year(survey.years().first(), logPredictions, CORRELATION));
    }

    private Var trueValue(Unknown unknown) {
        Double given = truth().get(unknown.name());
        return Var.of(given == null ? unknown.start() + SHIFT : unknown.scale().toWorking(given));
    }

    private static List<Var> draw(ObservationLaw law, int size, RandomGenerator random) {
        List<Var> parts = new ArrayList<>();
        while (parts.size() < size) {
            Part part = law.next(parts);
            parts.add(Var.of(part.distribution().draw(part.arguments(), random)));
        }
        return parts;
    }

    private static double probability(Part part, double value) {
        return Math.exp(part.distribution()
                .logProbability(Var.of(value), part.arguments())
                .value());
    }

    private static double[] numbers(List<Var> constants) {
        return constants.stream().mapToDouble(Var::value).toArray();
    }
}
