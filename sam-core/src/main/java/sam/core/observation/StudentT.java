package sam.core.observation;

import java.util.Optional;
import java.util.random.RandomGenerator;
import sam.api.distribution.LocationScale;
import sam.api.numeric.Gamma;
import sam.api.observation.ObservationLaw;
import sam.api.observation.ObservationModel;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.autodiff.Var;

/** The log observations have Student's t, whose scale is the fleet's sd. With a correlation, their innovations have. */
public final class StudentT implements ObservationModel<StudentT.Options> {
    private static final double NEARLY_NORMAL = 40;

    /** Its options. */
    public record Options(
            @Option("Above 2. The fewer, the heavier the tails")
            double degreesOfFreedom) {
        public Options {
            if (!(degreesOfFreedom > 2 && degreesOfFreedom <= 1000)) {
                throw new IllegalArgumentException(
                        "degreesOfFreedom must be above 2 and at most 1000, not " + degreesOfFreedom);
            }
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "student-t",
                "The log observations have Student's t, so that an outlier counts for less",
                "Lange, Little and Taylor (1989), Journal of the American Statistical Association 84: 881-896",
                new Options(6));
    }

    @Override
    public Optional<Options> withLighterTails(Options options) {
        return Optional.of(2 * options.degreesOfFreedom())
                .filter(degrees -> degrees <= NEARLY_NORMAL)
                .map(Options::new);
    }

    @Override
    public Formula define(Options options, Context context) {
        return year -> ObservationLaw.of(year.errors(), new Innovations(options.degreesOfFreedom()));
    }

    private record Innovations(double degrees) implements LocationScale {
        @Override
        public Var negativeLogDensity(Var z) {
            Var constant = Var.of(degrees / 2)
                    .logGamma()
                    .minus(Var.of((degrees + 1) / 2).logGamma())
                    .plus(Math.log(degrees * Math.PI) / 2);
            return z.square()
                    .dividedBy(degrees)
                    .plus(1)
                    .log()
                    .times((degrees + 1) / 2)
                    .plus(constant);
        }

        @Override
        public Var logProbability(Var z) {
            return z.logStudentProbability(degrees);
        }

        @Override
        public double draw(RandomGenerator random) {
            return random.nextGaussian() * Math.sqrt(degrees / 2) * Math.exp(-Gamma.logDraw(degrees / 2, random) / 2);
        }
    }
}
