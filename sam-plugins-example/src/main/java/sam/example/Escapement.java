package sam.example;

import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.harvest.AssessedStock;
import sam.api.harvest.HarvestRule;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.settings.AgreedPoint;

/** Takes what a stock can spare while leaving a set SSB for the year after, up to a cap on F. */
public final class Escapement implements HarvestRule<Escapement.Options> {
    /** The SSB to leave, and the cap. */
    public record Options(
            @Option("The SSB to leave for the next year; by default the given Bpa") @Nullable
            Double ssb,

            @Option("The greatest Fbar") double fCap) {
        public Options {
            if (!(fCap > 0) || (ssb != null && !(ssb > 0))) {
                throw new IllegalArgumentException("ssb and fCap must be above zero");
            }
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "escapement",
                "The catch that leaves a set SSB for the next year, up to a cap on F",
                "The ICES escapement strategy for short-lived stocks",
                new Options(null, 0.5));
    }

    @Override
    public double quota(Options options, Context context) {
        Double chosen = options.ssb();
        double ssb = chosen != null
                ? chosen
                : context.given(AgreedPoint.BPA)
                        .orElseThrow(() ->
                                new InputException("set its option 'ssb', or give Bpa under referencePoints.given"));
        AssessedStock stock = context.assessment();
        return stock.catchAt(Math.min(options.fCap(), stock.fbarLeaving(ssb)));
    }
}
