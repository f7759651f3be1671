package sam.core.internal.law;

import java.util.List;
import java.util.random.RandomGenerator;
import sam.api.numeric.Gamma;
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
        double first = Gamma.logDraw(shape(logit).value(), random);
        return List.of(Var.of(first - Gamma.logDraw(shape(logit.negate()).value(), random))
                .logistic());
    }

    @Override
    public Var centre(int index) {
        return logit.logistic();
    }

    private Var shape(Var side) {
        return side.logistic().times(precision);
    }
}
