package sam.mse.rules;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.harvest.AssessedStock;
import sam.api.harvest.HarvestRule;
import sam.api.numeric.RootSearch;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.settings.AgreedPoint;

/** A long-term management plan: a sliding F with a floor, limits on the change of the quota, and banking and borrowing. */
public final class ManagementPlan implements HarvestRule<ManagementPlan.Options> {
    private static final double TOLERANCE = 1e-9;

    /** The plan's clauses. */
    public record Options(
            @Option("The target Fbar; by default the given Fmsy") @Nullable
            Double f,

            @Option("The SSB below which F falls; by default the given MSYBtrigger") @Nullable
            Double trigger,

            @Option("The floor on Fbar") double minF,

            @Option("The SSB at which F reaches its floor; null for an F in proportion to SSB down to the floor")
            @Nullable
            Double lowerTrigger,

            @Option("The year whose SSB counts: 0 for the quota's, -1 for the one before, or 1 for the one after")
            int ssbYear,

            @Option("The most that the quota rises in a year, as a fraction; null for no limit") @Nullable
            Double maxIncrease,

            @Option("The most that it falls in a year, as a fraction; null for no limit") @Nullable
            Double maxDecrease,

            @Option("The SSB below which those limits, banking and borrowing are suspended; by default the trigger")
            @Nullable
            Double suspendBelow,

            @Option("The limits are also suspended where the rule would change the quota by more than this fraction")
            @Nullable
            Double suspendBeyond,

            @Option("The SSB that the quota must leave for the next year; 0 for none")
            double limit,

            @Option("The fraction of the quota that is banked for the next year")
            double banking,

            @Option(
                    "The fraction of the quota that is borrowed from the next year. With both, banking and borrowing take turns")
            double borrowing) {
        public Options {
            Given.notNegative(f, "f");
            Given.notNegative(trigger, "trigger");
            Given.notNegative(minF, "minF");
            Given.notNegative(lowerTrigger, "lowerTrigger");
            Given.notNegative(suspendBelow, "suspendBelow");
            Given.notNegative(suspendBeyond, "suspendBeyond");
            Given.notNegative(limit, "limit");
            Given.checkLimits(maxIncrease, maxDecrease);
            if (ssbYear < -1 || ssbYear > 1) {
                throw new IllegalArgumentException("ssbYear counts from the quota's year, and must be -1, 0 or 1");
            }
            if (!(banking >= 0 && banking < 1 && borrowing >= 0 && borrowing < 1)) {
                throw new IllegalArgumentException("banking and borrowing are fractions of the quota, as in 0.1");
            }
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "management-plan",
                "F slides from a target to a floor as SSB falls, with limits on the quota's change, banking and borrowing",
                "The form of the long-term plans that ICES evaluates",
                new Options(null, null, 0, null, 0, null, null, null, null, 0, 0, 0));
    }

    @Override
    public Optional<Options> withTargetF(Options options, double f) {
        return Optional.of(new Options(
                f,
                options.trigger(),
                options.minF(),
                options.lowerTrigger(),
                options.ssbYear(),
                options.maxIncrease(),
                options.maxDecrease(),
                options.suspendBelow(),
                options.suspendBeyond(),
                options.limit(),
                options.banking(),
                options.borrowing()));
    }

    @Override
    public double quota(Options options, Context context) {
        AssessedStock stock = context.assessment();
        double fbar = fbar(options, context);
        double quota = stock.catchAt(fbar);
        Double beyond = options.suspendBeyond();
        if (isHealthy(options, context, fbar)
                && (beyond == null || Math.abs(quota - context.previousQuota()) <= beyond * context.previousQuota())) {
            quota = Given.limited(quota, context.previousQuota(), options.maxIncrease(), options.maxDecrease());
        }
        return options.limit() == 0 ? quota : Math.min(quota, stock.catchAt(stock.fbarLeaving(options.limit())));
    }

    @Override
    public double banked(Options options, Context context, double quota) {
        if (options.banking() + options.borrowing() == 0 || !isHealthy(options, context, fbar(options, context))) {
            return 0;
        }
        boolean borrows = options.banking() == 0 || (options.borrowing() > 0 && context.carriedOver() > 0);
        return quota * (borrows ? -options.borrowing() : options.banking());
    }

    private static boolean isHealthy(Options options, Context context, double fbar) {
        Double below = options.suspendBelow();
        return ssb(options, context, fbar) >= (below == null ? trigger(options, context) : below);
    }

    /** A search, since the F can lower the SSB that sets it. */
    private static double fbar(Options options, Context context) {
        double target = Given.or(options.f(), "f", AgreedPoint.FMSY, context);
        double trigger = trigger(options, context);
        Double lower = options.lowerTrigger();
        double floor = options.minF();
        if (floor > target) {
            throw new InputException("its minF, " + floor + ", is above its target F, " + target);
        }
        if (lower != null && lower > trigger) {
            throw new InputException("its lowerTrigger, " + lower + ", is above its trigger, " + trigger);
        }
        DoubleUnaryOperator rule = fbar -> {
            double ssb = ssb(options, context, fbar);
            if (ssb >= trigger) {
                return target;
            }
            return Math.max(
                    floor,
                    lower == null
                            ? target * ssb / trigger
                            : ssb <= lower ? floor : floor + (target - floor) * (ssb - lower) / (trigger - lower));
        };
        double start = rule.applyAsDouble(target);
        return start == target
                ? target
                : new RootSearch(start, floor, target, TOLERANCE * target)
                        .solve(fbar -> fbar - rule.applyAsDouble(fbar));
    }

    private static double trigger(Options options, Context context) {
        return Given.or(options.trigger(), "trigger", AgreedPoint.MSY_BTRIGGER, context);
    }

    private static double ssb(Options options, Context context, double fbar) {
        AssessedStock stock = context.assessment();
        return switch (options.ssbYear()) {
            case -1 -> stock.ssb(context.year() - 1);
            case 0 -> stock.ssbAt(fbar);
            default -> stock.nextSsbAt(fbar);
        };
    }
}
