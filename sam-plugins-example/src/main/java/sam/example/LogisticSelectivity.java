package sam.example;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import sam.api.distribution.MultivariateNormal;
import sam.api.fishing.FishingProcess;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.autodiff.Var;

/** F = full F / (1 + exp(-slope (age - age50))), where the log of full F is the one state, a random walk. */
public final class LogisticSelectivity implements FishingProcess<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "logistic-selectivity",
                "One random walk, times a logistic curve over age",
                "Simplifies Nielsen and Berg (2014)");
    }

    @Override
    public Dynamics define(NoOptions options, Context context) {
        List<Integer> ages = context.caughtAges();
        Var age50 = context.parameter("age50", Scale.REAL, ages.get(0) + 1);
        Var slope = context.parameter("slope", Scale.POSITIVE, 1.5);
        Var sd = context.parameter("sd", Scale.POSITIVE, 0.15);
        return new Walk(ages, age50, slope, sd);
    }

    private record Walk(List<Integer> ages, Var age50, Var slope, Var sd) implements Dynamics {
        @Override
        public double[] start(IntToDoubleFunction roughLogF) {
            return new double[] {roughLogF.applyAsDouble(ages.get(ages.size() - 1))};
        }

        @Override
        public Var logF(int age, List<Var> states) {
            return states.get(0).minus(slope.times(age50.minus(age)).softplus());
        }

        @Override
        public MultivariateNormal next(int year, List<Var> previous) {
            return MultivariateNormal.independent(previous, List.of(sd));
        }
    }
}
