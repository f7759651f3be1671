package sam.core.observation;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import sam.api.distribution.Distribution;
import sam.api.numeric.Gamma;
import sam.autodiff.Var;

/** The logit of a beta variable. The arguments are the logit of that variable's mean, and the sum of its two shapes. */
record LogitBeta() implements Distribution {
    static Var firstShape(List<Var> arguments) {
        return arguments.get(0).logistic().times(arguments.get(1));
    }

    static Var secondShape(List<Var> arguments) {
        return arguments.get(0).negate().logistic().times(arguments.get(1));
    }

    static Var logBeta(Var first, Var second, Var sum) {
        return first.logGamma().plus(second.logGamma()).minus(sum.logGamma());
    }

    @Override
    public Var negativeLogDensity(Var value, List<Var> arguments) {
        Var first = firstShape(arguments);
        Var second = secondShape(arguments);
        return logBeta(first, second, arguments.get(1))
                .plus(first.times(value.negate().softplus()))
                .plus(second.times(value.softplus()));
    }

    @Override
    public Var logProbability(Var value, List<Var> arguments) {
        return Var.logBetaProbability(
                value.value(),
                firstShape(arguments).value(),
                secondShape(arguments).value());
    }

    @Override
    public double draw(List<Var> arguments, RandomGenerator random) {
        return Gamma.logDraw(firstShape(arguments).value(), random)
                - Gamma.logDraw(secondShape(arguments).value(), random);
    }

    @Override
    public Optional<Standardised> standardise(Var value, List<Var> arguments) {
        Var sd = firstShape(arguments)
                .reciprocal()
                .plus(secondShape(arguments).reciprocal())
                .sqrt();
        return Optional.of(new Standardised(value.minus(arguments.get(0)).dividedBy(sd), sd.log()));
    }
}
