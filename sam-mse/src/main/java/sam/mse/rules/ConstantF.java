package sam.mse.rules;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.harvest.HarvestRule;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.settings.AgreedPoint;

/** The quota is the catch that the assessment forecasts at one Fbar. */
public final class ConstantF implements HarvestRule<ConstantF.Options> {
    /** The target. */
    public record Options(
            @Option("The target Fbar; by default the given Fmsy") @Nullable
            Double f) {
        public Options {
            Given.notNegative(f, "f");
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "constant-f",
                "The forecast catch at one Fbar, whatever the SSB",
                "The projection of Nielsen and Berg (2014), at a fixed F",
                new Options(null));
    }

    @Override
    public Optional<Options> withTargetF(Options options, double f) {
        return Optional.of(new Options(f));
    }

    @Override
    public double quota(Options options, Context context) {
        return context.assessment().catchAt(Given.or(options.f(), "f", AgreedPoint.FMSY, context));
    }
}
