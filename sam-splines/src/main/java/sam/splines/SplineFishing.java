package sam.splines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.distribution.MultivariateNormal;
import sam.api.fishing.FishingProcess;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.plugin.Scale;
import sam.api.settings.Choice;
import sam.api.settings.Smoothing;
import sam.api.smoothing.Basis;
import sam.autodiff.Var;

/**
 * Log F at age is a smoother's curve, whose coefficients are random walks. The states are the coefficients of
 * orthonormal curves, with independent steps. The first is the level: mean log F steps with sd {@code level-sd}. The
 * j-th smoothest of the others steps with sd {@code shape-sd} / j^{@code decay}. Where the smoother's penalties do not
 * order the curves, there is no decay.
 */
public final class SplineFishing implements FishingProcess<SplineFishing.Options> {
    private static final int DEFAULT_FUNCTIONS = 4;
    private static final double START_SD = 0.2;

    /** The curve. */
    public record Options(
            @Option("The age smoother that gives the curve; by default cubic-regression with 4 basis functions")
            Smoothing smoother) {}

    @Override
    public Description<Options> describe() {
        Choice smoother = Choice.of(CubicRegression.NAME, SplineOptions.DEFAULTS.withBasisFunctions(DEFAULT_FUNCTIONS));
        return new Description<>(
                "spline",
                "Log F is a smooth curve over age whose coefficients walk in time",
                "Extends " + Splines.CITATION,
                new Options(smoother));
    }

    @Override
    public Dynamics define(Options options, Context context) {
        List<Integer> ages = context.caughtAges();
        Basis basis = context.basis("fishing-mortality", options.smoother(), ages);
        if (basis.shared().stream().anyMatch(label -> !label.isEmpty())) {
            throw new InputException("coefficients that walk in time cannot be shared");
        }
        Shapes shapes = Shapes.of(basis);
        List<Var> sds = new ArrayList<>();
        sds.add(context.parameter("level-sd", Scale.POSITIVE, START_SD).times(Math.sqrt(ages.size())));
        if (!shapes.orders().isEmpty()) {
            Var sd = context.parameter("shape-sd", Scale.POSITIVE, START_SD);
            Var decay = Collections.max(shapes.orders()) > 1 ? context.parameter("decay", Scale.REAL, 0) : Var.ZERO;
            shapes.orders()
                    .forEach(order ->
                            sds.add(sd.times(decay.times(-Math.log(order)).exp())));
        }
        return new Walk(ages, Basis.of(shapes.curves()).withOffset(basis.offset()), List.copyOf(sds));
    }

    private record Walk(List<Integer> ages, Basis curve, List<Var> sds) implements Dynamics {
        @Override
        public double[] start(IntToDoubleFunction roughLogF) {
            Matrix rough = Matrix.of(
                    1,
                    ages.size(),
                    (i, j) -> roughLogF.applyAsDouble(ages.get(j))
                            - curve.offset().get(j));
            return rough.times(curve.design()).toArray()[0];
        }

        @Override
        public Var logF(int age, List<Var> states) {
            return curve.value(ages.indexOf(age), states);
        }

        @Override
        public MultivariateNormal next(int year, List<Var> previous) {
            return MultivariateNormal.independent(previous, sds);
        }
    }
}
