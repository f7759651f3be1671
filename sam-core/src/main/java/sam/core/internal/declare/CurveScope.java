package sam.core.internal.declare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import sam.api.plugin.Scale;
import sam.api.settings.Prior;
import sam.api.smoothing.NonlinearSmoother;
import sam.autodiff.Var;

/**
 * What a {@link NonlinearSmoother} sees of the model.
 *
 * @param fleet its name; empty for the population
 */
record CurveScope(
        Parameters parameters,
        String fleet,
        String quantity,
        Scale scale,
        List<Integer> ages,
        IntToDoubleFunction starts)
        implements NonlinearSmoother.Context {

    /** Declares the curve, and returns its working values by age. */
    <O extends Record> Map<Integer, Var> define(NonlinearSmoother<O> smoother, Plugin plugin) {
        IntFunction<Var> curve = plugin.call(() -> smoother.define(plugin.options(smoother), this));
        Map<Integer, Var> working = new LinkedHashMap<>();
        ages.forEach(age -> working.put(
                age, plugin.finite(parameters.realiser(), () -> quantity + " at age " + age, () -> curve.apply(age))));
        return working;
    }

    @Override
    public double start(int age) {
        return starts.applyAsDouble(age);
    }

    @Override
    public Var parameter(String name, Scale own, double start) {
        return parameters.natural(Parameters.name(quantity, fleet, name), own, start);
    }

    @Override
    public Var parameter(String name, Scale own, double start, Prior prior) {
        return parameters.natural(Parameters.name(quantity, fleet, name), own, start, prior);
    }

    @Override
    public Var coefficient(String name) {
        return parameters.coefficient(Parameters.name(quantity, fleet, name));
    }
}
