package sam.core.internal.law;

import java.util.List;
import java.util.random.RandomGenerator;
import sam.autodiff.Model;
import sam.autodiff.Var;

/**
 * One proportion with a beta distribution.
 *
 * @param logit that of the mean
 * @param precision the sum of the two shapes
 */
public record BetaLaw(Var logit, Var precision) implements Law {
    @Override
    public void addDensity(List<Var> values, Model model) {
        Var value = values.get(0);
        Var first = shape(logit);
        Var second = shape(logit.negate());
        model.add(first.logGamma()
                .plus(second.logGamma())
                .minus(first.minus(1).times(value.log()))
                .minus(second.minus(1).times(Var.ONE.minus(value).log())));
        model.add(precision.logGamma().negate());
    }

    @Override
    public List<Var> draw(RandomGenerator random) {
        double first = logGammaDraw(shape(logit).value(), random);
        return List.of(Var.of(first - logGammaDraw(shape(logit.negate()).value(), random))
                .logistic());
    }

    @Override
    public Var centre(int index) {
        return logit.logistic();
    }

    private Var shape(Var side) {
        return side.logistic().times(precision);
    }

    /** Marsaglia and Tsang (2000), for the shape plus one and then scaled down. A small shape underflows but for the log. */
    private static double logGammaDraw(double shape, RandomGenerator random) {
        double d = shape + 2.0 / 3;
        double z;
        double root;
        do {
            z = random.nextGaussian();
            root = 1 + z / Math.sqrt(9 * d);
        } while (root <= 0
                || -random.nextExponential() >= z * z / 2 + d * (1 - Math.pow(root, 3) + 3 * Math.log(root)));
        return Math.log(d) + 3 * Math.log(root) - random.nextExponential() / shape;
    }
}
