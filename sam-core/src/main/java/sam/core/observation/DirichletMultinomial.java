package sam.core.observation;

import java.util.Optional;
import java.util.Set;
import sam.api.observation.ObservationModel;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.plugin.Scale;
import sam.autodiff.Var;

/** The proportions at age are those of a sample that is worth less than its size, and the total is lognormal. */
public final class DirichletMultinomial implements ObservationModel<DirichletMultinomial.Options> {
    private static final double START = 50;

    /** Its options. */
    public record Options(
            @Option(
                    "Whether the concentration is estimated per fish in the sample, and not as one number for all years")
            boolean linear) {}

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "dirichlet-multinomial",
                "The ages are a sample whose effective size is estimated, and the total is lognormal",
                "Thorson, Johnson, Methot and Taylor (2017), Fisheries Research 192: 84-93",
                new Options(false));
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.COMPOSITION, Feature.SAMPLE_SIZES);
    }

    @Override
    public Formula define(Options options, Context context) {
        Var concentration = context.parameter("concentration", Scale.POSITIVE, options.linear() ? 1 : START);
        Var totalSd = Composition.totalSd(context);
        return year -> new Counts(
                year,
                totalSd,
                Optional.of(Levelling.concentration(concentration.times(options.linear() ? year.sampleSize() : 1))));
    }
}
