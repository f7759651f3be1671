package sam.core.internal.law;

import java.util.List;
import java.util.random.RandomGenerator;
import sam.autodiff.Model;
import sam.autodiff.Var;

/** One negative binomial count, with variance mean × (1 + dispersion). */
public record CountLaw(Var mean, Var dispersion) implements Law {
    @Override
    public void addDensity(List<Var> values, Model model) {
        Var count = values.get(0);
        Var size = mean.dividedBy(dispersion);
        Var logSpread = dispersion.log().softplus();
        model.add(size.logGamma().minus(size.plus(count).logGamma()).plus(size.times(logSpread)));
        model.add(count.plus(1).logGamma().plus(count.times(logSpread.minus(dispersion.log()))));
    }

    /** Walks up the distribution function, on the log scale because the first probabilities can underflow. */
    @Override
    public List<Var> draw(RandomGenerator random) {
        double spread = dispersion.value();
        double size = mean.value() / spread;
        double logProbability = -size * Math.log1p(spread);
        double left = random.nextDouble();
        long count = 0;
        for (; (left -= Math.exp(logProbability)) > 0 && (count < mean.value() || logProbability > -50); count++) {
            logProbability += Math.log((size + count) / (count + 1) * spread / (1 + spread));
        }
        return List.of(Var.of((double) count));
    }

    @Override
    public Var centre(int index) {
        return mean;
    }
}
