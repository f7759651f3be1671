package sam.api.distribution;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import sam.autodiff.Var;

/**
 * The normal family, or its mixture with Student's t with 3 degrees of freedom and the same scale.
 *
 * @param heavyTails the share of t(3)
 */
public record NormalMixture(double heavyTails) implements LocationScale {
    /** The normal family itself. */
    public static final NormalMixture NORMAL = new NormalMixture(0);

    private static final double NORMAL_PEAK = 1 / Math.sqrt(2 * Math.PI);
    private static final double T3_PEAK = 2 / (Math.PI * Math.sqrt(3));

    @Override
    public Var negativeLogDensity(Var z) {
        if (heavyTails == 0) {
            return z.square().times(0.5).plus(Math.log(2 * Math.PI) / 2);
        }
        Var light = z.square().times(-0.5).exp().times((1 - heavyTails) * NORMAL_PEAK);
        Var heavy = z.square().dividedBy(3).plus(1).reciprocal().square().times(heavyTails * T3_PEAK);
        return light.plus(heavy).log().negate();
    }

    @Override
    public Var logProbability(Var z) {
        return heavyTails == 0
                ? z.logNormalProbability()
                : z.normalProbability()
                        .times(1 - heavyTails)
                        .plus(z.logStudentProbability(3).exp().times(heavyTails))
                        .log();
    }

    @Override
    public double draw(RandomGenerator random) {
        double z = random.nextGaussian();
        if (heavyTails == 0 || random.nextDouble() >= heavyTails) {
            return z;
        }
        double chiSquare = DoubleStream.generate(random::nextGaussian)
                .limit(3)
                .map(x -> x * x)
                .sum();
        return z / Math.sqrt(chiSquare / 3);
    }
}
