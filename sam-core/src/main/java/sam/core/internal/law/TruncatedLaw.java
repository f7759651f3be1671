package sam.core.internal.law;

import java.util.List;
import java.util.random.RandomGenerator;
import sam.autodiff.Model;
import sam.autodiff.Var;

/**
 * One normal value, truncated to its mean plus and minus a limit. The Laplace approximation is taken in the standard
 * normal z that has the same distribution function (Aldrin et al.), while the model keeps the value as its variable.
 */
public record TruncatedLaw(Var mean, Var sd, double limit) implements ProcessLaw {
    @Override
    public void addDensity(List<Var> values, Model model) {
        Var error = values.get(0).minus(mean).dividedBy(sd);
        Var z = standardise(values).get(0);
        Var logScale = sd.log().plus(mass().log());
        model.addResidual(z, Var.ZERO, z.square().times(0.5));
        model.add(Var.of(Math.log(2 * Math.PI) / 2));
        model.addAtMode(error.square().minus(z.square()).times(0.5).plus(logScale));
    }

    @Override
    public List<Var> standardise(List<Var> values) {
        Var error = values.get(0).minus(mean).dividedBy(sd);
        // By symmetry the lower half serves both, and there the distribution function keeps its precision.
        Var sign = error.ifPositive(Var.of(-1), Var.ONE);
        return List.of(error.times(sign)
                .normalProbability()
                .minus(tail())
                .dividedBy(mass())
                .normalQuantile()
                .times(sign));
    }

    @Override
    public List<Var> draw(RandomGenerator random) {
        return transform(List.of(Var.of(innovation(random))));
    }

    /** It is uniform about zero. */
    @Override
    public double innovation(RandomGenerator random) {
        return random.nextDouble(Double.MIN_NORMAL, 1) - 0.5;
    }

    @Override
    public List<Var> transform(List<Var> innovations) {
        return List.of(
                mean.plus(sd.times(innovations.get(0).times(mass()).plus(0.5).normalQuantile())));
    }

    @Override
    public Var centre(int index) {
        return mean;
    }

    private Var tail() {
        return Var.of(-limit).dividedBy(sd).normalProbability();
    }

    private Var mass() {
        return Var.ONE.minus(tail().times(2));
    }
}
