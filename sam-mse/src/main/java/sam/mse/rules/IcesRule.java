package sam.mse.rules;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.harvest.HarvestRule;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.settings.AgreedPoint;

/**
 * F = target × min(1, SSB / trigger), with the SSB of the quota's year at that F. At or above the trigger, the quota's
 * change from the last is limited. A quota that would leave the next year's SSB below a limit is cut to reach it.
 */
public final class IcesRule implements HarvestRule<IcesRule.Options> {
    /** The target, the trigger and the limits. */
    public record Options(
            @Option("The target Fbar; by default the given Fmsy") @Nullable
            Double f,

            @Option("The SSB below which F falls in proportion; by default the given MSYBtrigger") @Nullable
            Double trigger,

            @Option("The SSB that the quota must leave for the next year; by default the given Blim, and 0 for none")
            @Nullable
            Double limit,

            @Option("The most that the quota rises in a year, as a fraction; null for no limit") @Nullable
            Double maxIncrease,

            @Option("The most that it falls in a year, as a fraction; null for no limit") @Nullable
            Double maxDecrease) {
        public Options {
            Given.notNegative(f, "f");
            Given.notNegative(trigger, "trigger");
            Given.notNegative(limit, "limit");
            Given.checkLimits(maxIncrease, maxDecrease);
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "ices",
                "F falls with SSB below a trigger; above it, the quota's change is limited",
                "The ICES MSY advice rule, with a stability clause",
                new Options(null, null, null, 0.25, 0.2));
    }

    @Override
    public Optional<Options> withTargetF(Options options, double f) {
        return Optional.of(
                new Options(f, options.trigger(), options.limit(), options.maxIncrease(), options.maxDecrease()));
    }

    @Override
    public double quota(Options options, Context context) {
        double target = Given.or(options.f(), "f", AgreedPoint.FMSY, context);
        double trigger = Given.or(options.trigger(), "trigger", AgreedPoint.MSY_BTRIGGER, context);
        double limit = Given.or(options.limit(), "limit", AgreedPoint.BLIM, context);
        return new ManagementPlan()
                .quota(
                        new ManagementPlan.Options(
                                target,
                                trigger,
                                0,
                                null,
                                0,
                                options.maxIncrease(),
                                options.maxDecrease(),
                                null,
                                null,
                                limit,
                                0,
                                0),
                        context);
    }
}
