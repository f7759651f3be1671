package sam.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sam.api.Range;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.settings.ModelSettings;
import sam.autodiff.Derivatives;
import sam.autodiff.Var;
import sam.testkit.internal.Futures;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.StandInModel;
import sam.testkit.internal.Unknown;

/**
 * What a component must do if it has a formula in {@link Var} arithmetic. Extend the subclass for your extension point.
 *
 * @param <O> the component's options record
 */
public abstract class FormulaContract<O extends Record> extends ComponentContract<O> {
    /** Where the likelihood is near quadratic, 1 estimate in 16,000 is further off than this by chance. */
    private static final double STANDARD_ERRORS = 4;

    /** An estimate with a larger standard error on a log or logit scale says nothing. */
    private static final double UNINFORMED = 2;

    private static final double SHIFT = -0.3;
    private static final double REAL_SHIFT = -0.02;

    private final String fleet;
    private final String prefix;

    /** The prefix is what the model puts before the names of the component's parameters. */
    FormulaContract(ExtensionPoint point, String fleet, String prefix) {
        super(point);
        this.fleet = fleet;
        this.prefix = prefix;
    }

    /**
     * The values to simulate with, on the natural scale, by the name of a parameter or of a quantity by age. Any other
     * takes its start less 0.3 on the working scale, or less 0.02 if its scale is {@link Scale#REAL}.
     */
    protected Map<String, Double> truth() {
        return Map.of();
    }

    /** The formula has the right shape and finite values in every year, at the starts and at the true values. */
    @Test
    public void hasTheRightShapeAndFiniteValues() {
        assertThat(values(component(), Unknown::start))
                .as("the values at the starts")
                .allMatch(Double::isFinite, "finite");
        assertThat(values(component(), this::trueValue))
                .as("the values at the truth")
                .allMatch(Double::isFinite, "finite");
    }

    /** The same question gets the same answer. */
    @Test
    public void isRepeatable() {
        Component<O> component = component();
        assertThat(values(component, this::trueValue)).isEqualTo(values(component, this::trueValue));
    }

    /** The derivatives in the parameters and the states match finite differences, at the true values. */
    @Test
    public void hasDerivativesThatMatchFiniteDifferences() {
        StandInModel constants = model(unknown -> Var.of(trueValue(unknown)));
        formula(component(), constants);
        List<Unknown> arguments = constants.unknowns().stream()
                .sorted(Comparator.comparing(Unknown::isEstimated))
                .toList();
        int latents = (int)
                arguments.stream().filter(unknown -> !unknown.isEstimated()).count();
        double[] point = arguments.stream().mapToDouble(this::trueValue).toArray();
        try {
            Derivatives.check(
                    values -> blend(formula(component(), model(unknown -> values.get(arguments.indexOf(unknown))))),
                    latents,
                    point);
        } catch (AssertionError e) {
            throw new AssertionError(
                    e.getMessage() + ". The arguments are "
                            + arguments.stream().map(Unknown::name).toList() + ", at " + Arrays.toString(point)
                            + " on their working scales. Look for a kink, a jump or a parameter whose unit is far too large",
                    e);
        }
    }

    /** A stock is simulated with the formula, and a fit finds each true value to within 4 standard errors. */
    @Test
    public void recoversItsParametersFromSimulatedData() {
        StandInModel model = trueModel();
        SimulatedStock simulated = simulate(new Simulator(seed()), model).run();
        assertThat(truth().keySet())
                .as("the names in truth()")
                .isSubsetOf(model.unknowns().stream()
                        .filter(Unknown::isEstimated)
                        .map(Unknown::name)
                        .toList());
        Fit fit = fit(simulated, settings(SimulatedStock.settings()));
        for (Unknown unknown : model.unknowns()) {
            if (unknown.kind() == Unknown.Kind.PARAMETER) {
                assertRecovered(
                        unknown.name(),
                        unknown.scale(),
                        parameter(fit, unknown.name()).estimate(),
                        trueValue(unknown));
            }
        }
        for (StandInModel.Curve curve : model.curves()) {
            Map<Integer, Estimate> estimates = byAge(fit, curve.quantity(), owner(simulated));
            assertThat(estimates)
                    .as(curve.quantity())
                    .containsKeys(curve.working().keySet().toArray(Integer[]::new));
            curve.working()
                    .forEach((age, truth) -> assertRecovered(
                            curve.quantity() + " at age " + age,
                            curve.scale(),
                            estimates.getOrDefault(age, Estimate.NONE),
                            truth.value()));
        }
        assertFits(fit, simulated);
    }

    /**
     * Fits a stock that is simulated with the formula, and hands its futures to a check.
     *
     * @param check is also given the fitted model's stand-in, from a source of its latent states' innovations
     */
    final void withFutures(BiConsumer<Futures, Function<DoubleSupplier, StandInModel>> check) {
        SimulatedStock simulated = simulate(new Simulator(seed()), trueModel()).run();
        Fit fit = fit(simulated, settings(SimulatedStock.settings()));
        check.accept(
                new Futures(fit, seed()),
                innovations -> new StandInModel(
                        catalogue(),
                        fleet,
                        unknown -> Var.of(
                                unknown.kind() == Unknown.Kind.LATENT
                                        ? innovations.getAsDouble()
                                        : parameter(fit, unknown.name()).working()),
                        quantity -> byAge(fit, quantity, owner(simulated))));
    }

    static double[] path(Range years, IntToDoubleFunction value) {
        return IntStream.rangeClosed(years.first(), years.last())
                .mapToDouble(value)
                .toArray();
    }

    private StandInModel trueModel() {
        Random random = new Random(~seed());
        return model(
                unknown -> Var.of(unknown.kind() == Unknown.Kind.LATENT ? random.nextGaussian() : trueValue(unknown)));
    }

    /** Defines the component in the model, checks its shapes, and returns all that it computes. */
    abstract List<Var> formula(Component<O> component, StandInModel model);

    /** Puts the component into the simulation. */
    abstract Simulator simulate(Simulator simulator, StandInModel model);

    /** Puts the component into the model to fit. */
    abstract ModelSettings.Builder settings(ModelSettings.Builder settings);

    /** What else the fit must show. */
    void assertFits(Fit fit, SimulatedStock simulated) {}

    /** The fleet under which the component's quantities by age are reported. */
    int owner(SimulatedStock simulated) {
        return simulated.number(fleet);
    }

    private ParameterEstimate parameter(Fit fit, String name) {
        String full = prefix + name;
        return fit.parameters().stream()
                .filter(parameter -> parameter.name().equals(full))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the fit has no parameter " + full));
    }

    static void assertRecovered(String name, Scale scale, Estimate estimate, double truth) {
        double natural = scale.toNatural(Var.of(truth)).value();
        if (Math.abs(estimate.value() - natural) <= 1e-12 * Math.abs(natural) && !(estimate.low() < estimate.high())) {
            return; // The options fix it.
        }
        assertThat(estimate.low())
                .as("the lower limit of %s, which is NaN if the data do not bear on it or it ran to a boundary", name)
                .isFinite();
        double working = scale.toWorking(estimate.value());
        double error = (working - scale.toWorking(estimate.low())) / 2;
        if (scale != Scale.REAL) {
            assertThat(error)
                    .as("the standard error of %s on its working scale", name)
                    .isLessThan(UNINFORMED);
        }
        assertThat(Math.abs(working - truth) / error)
                .as("the standard errors between the true %s, %s, and its %s", name, natural, estimate)
                .isLessThan(STANDARD_ERRORS);
    }

    /** One number from many, with unequal weights so that their faults do not cancel. */
    private static Var blend(List<Var> values) {
        Random random = new Random(0);
        return Var.sum(values.stream()
                        .map(value -> value.times(0.5 + random.nextDouble()))
                        .toList())
                .dividedBy(values.size());
    }

    private double trueValue(Unknown unknown) {
        Double given = unknown.isEstimated() ? truth().get(unknown.name()) : null;
        if (given != null) {
            return unknown.scale().toWorking(given);
        }
        return unknown.start() + (unknown.scale() == Scale.REAL ? REAL_SHIFT : SHIFT);
    }

    private List<Double> values(Component<O> component, ToDoubleFunction<Unknown> at) {
        return formula(component, model(unknown -> Var.of(at.applyAsDouble(unknown)))).stream()
                .map(Var::value)
                .toList();
    }

    private StandInModel model(Function<Unknown, Var> values) {
        return new StandInModel(catalogue(), fleet, values);
    }
}
