package sam.core.observation;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import sam.api.distribution.Distribution;
import sam.autodiff.Var;

/**
 * A number of successes. The first argument is the logit of their chance, and the last is the number of trials. The mass
 * extends to numbers that are not whole by the gamma function; the distribution function rounds them.
 *
 * @param isBeta whether the chance is itself beta, with the sum of its shapes as the second argument
 */
record Binomial(boolean isBeta) implements Distribution {
    /** Keeps the sd of a count above zero where no fish are left. */
    private static final double LEAST_VARIANCE = 0.1;

    static long whole(double count) {
        return Math.max(0, Math.round(count));
    }

    @Override
    public Var negativeLogDensity(Var count, List<Var> arguments) {
        Var trials = trials(arguments);
        Var others = trials.minus(count);
        Var constant = LogitBeta.logBeta(count.plus(1), others.plus(1), trials.plus(1));
        if (!isBeta) {
            Var logit = arguments.get(0);
            return trials.times(logit.softplus()).minus(count.times(logit)).plus(constant);
        }
        Var first = LogitBeta.firstShape(arguments);
        Var second = LogitBeta.secondShape(arguments);
        return LogitBeta.logBeta(first, second, arguments.get(1))
                .minus(LogitBeta.logBeta(
                        first.plus(count), second.plus(others), arguments.get(1).plus(trials)))
                .plus(constant);
    }

    @Override
    public Var logProbability(Var value, List<Var> arguments) {
        long trials = whole(trials(arguments).value());
        long count = Math.round(value.value());
        if (count < 0 || count >= trials) {
            return Var.of(count < 0 ? Double.NEGATIVE_INFINITY : 0);
        }
        if (!isBeta) {
            return Var.logBetaProbability(-arguments.get(0).value(), (double) (trials - count), count + 1.0);
        }
        double first = LogitBeta.firstShape(arguments).value();
        double second = LogitBeta.secondShape(arguments).value();
        double logMass = -negativeLogDensity(
                        Var.ZERO, List.of(arguments.get(0), arguments.get(1), Var.of((double) trials)))
                .value();
        double sum = Math.exp(logMass);
        for (long k = 0; k < count; k++) {
            logMass += Math.log((trials - k) * (first + k) / ((k + 1) * (second + (trials - k - 1))));
            sum += Math.exp(logMass);
        }
        return Var.of(Math.min(1, sum)).log();
    }

    @Override
    public double draw(List<Var> arguments, RandomGenerator random) {
        double chance = (isBeta ? Var.of(new LogitBeta().draw(arguments, random)) : arguments.get(0))
                .logistic()
                .value();
        return (double) random.doubles(whole(trials(arguments).value()))
                .filter(each -> each < chance)
                .count();
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public Optional<Standardised> standardise(Var count, List<Var> arguments) {
        Var trials = trials(arguments);
        Var chance = arguments.get(0).logistic();
        Var inflation = isBeta
                ? trials.plus(arguments.get(1)).dividedBy(arguments.get(1).plus(1))
                : Var.ONE;
        Var sd = trials.times(chance)
                .times(Var.ONE.minus(chance))
                .times(inflation)
                .plus(LEAST_VARIANCE)
                .sqrt();
        return Optional.of(new Standardised(
                count.minus(trials.times(chance)).dividedBy(sd), inflation.log().times(0.5)));
    }

    private static Var trials(List<Var> arguments) {
        return arguments.get(arguments.size() - 1);
    }
}
