package sam.forecast.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.numeric.Quantiles;
import sam.api.numeric.RootSearch;
import sam.api.settings.AgreedPoint;
import sam.api.settings.Target;

/** One target, and the fleets whose F is scaled together to meet it. */
final class TargetSearch {
    /** The level of F beyond which a catch or an SSB counts as out of reach. */
    static final double LARGEST_F = 10;

    /** The range of log F that is searched. Its lower end is as good as no fishing. */
    private static final double LOG_RANGE = 35;

    private static final double TOLERANCE = 1e-10;

    private final PooledYear year;
    private final List<String> scaled;
    private final List<String> counted;
    private final Target.Kind kind;
    private final double goal;
    private final DoubleSupplier nextSsb;
    private final double[] steps;
    private final double[] largest;
    private double missed;

    /**
     * @param scaled the fleets that are scaled
     * @param counted the fleets whose F or catch the target is for
     * @param levelBefore what a multiplier of F applies to
     * @param nextSsb next year's median SSB, at the factors as they then are
     */
    TargetSearch(
            PooledYear year,
            List<String> scaled,
            List<String> counted,
            Target target,
            double levelBefore,
            DoubleSupplier nextSsb) {
        this.year = year;
        this.scaled = scaled;
        this.counted = counted;
        this.nextSsb = nextSsb;
        kind = target.kind();
        goal = target.value()
                * switch (kind) {
                    case F_SCALE -> levelBefore;
                    case F_STATUS_QUO -> year.statusQuo(counted);
                    default -> 1;
                };
        steps = new double[kind == Target.Kind.EXACT_CATCH ? year.draws() : 1];
        apply();
        double[] levels = year.highestLevels(scaled);
        boolean onF = kind == Target.Kind.F
                || kind == Target.Kind.F_SCALE
                || kind == Target.Kind.F_RULE
                || kind == Target.Kind.F_STATUS_QUO;
        double cap = onF ? Math.max(LARGEST_F, 2 * goal) : LARGEST_F;
        largest = DoubleStream.of(reduce(levels))
                .map(level -> Math.log(cap / level))
                .toArray();
        if (stops()) {
            Arrays.fill(steps, Double.NEGATIVE_INFINITY);
            apply();
        }
    }

    /** Whether the target is no fishing at all. */
    boolean stops() {
        return goal == 0;
    }

    /** Whether the last {@link #meet} met the target: for an exact catch, in more than half of the draws. */
    boolean isMet() {
        return missed < 0.5;
    }

    /** The share of the draws that miss an exact catch; NaN for any other target. */
    double shortfall() {
        return kind == Target.Kind.EXACT_CATCH ? missed : Double.NaN;
    }

    /** Scales F to meet the target or to come as near as it can, and returns the largest change in log F. */
    double meet() {
        if (stops()) {
            missed = DoubleStream.of(measure()).allMatch(value -> value == 0) ? 0 : 1;
            return 0;
        }
        double[] before = steps.clone();
        RootSearch[] roots = new RootSearch[steps.length];
        Arrays.setAll(roots, i -> new RootSearch(steps[i], largest[i] - LOG_RANGE, largest[i], TOLERANCE));
        while (!Stream.of(roots).allMatch(RootSearch::isDone)) {
            Arrays.setAll(steps, i -> roots[i].point());
            apply();
            double[] values = measure();
            for (int i = 0; i < roots.length; i++) {
                roots[i].accept(Math.log(kind == Target.Kind.NEXT_SSB ? goal / values[i] : values[i] / goal));
            }
        }
        missed = Stream.of(roots).filter(root -> !root.isFound()).count() / (double) roots.length;
        return IntStream.range(0, steps.length)
                .mapToDouble(i -> Math.abs(steps[i] - before[i]))
                .max()
                .orElseThrow();
    }

    private void apply() {
        scaled.forEach(fleet -> year.scale(fleet, steps));
    }

    private double[] measure() {
        return switch (kind) {
            case F -> reduce(year.fbars(counted, ScenarioYear.Part.CATCH)[0]);
            case F_SCALE, F_STATUS_QUO -> new double[] {year.level(counted)};
            case F_RULE -> {
                double trigger = year.given(AgreedPoint.MSY_BTRIGGER).orElseThrow();
                double cut = Math.min(1, year.medianSsb() / trigger);
                double fbar = Quantiles.median(year.fbars(counted, ScenarioYear.Part.CATCH)[0]);
                yield new double[] {fbar / Math.max(cut, Double.MIN_NORMAL)};
            }
            case CATCH, LANDINGS -> new double[] {year.taken(counted, kind)};
            case EXACT_CATCH -> year.weights(counted, ScenarioYear.Part.CATCH)[0];
            case NEXT_SSB -> new double[] {nextSsb.getAsDouble()};
        };
    }

    /** One value for each factor that is sought. */
    private double[] reduce(double[] draws) {
        return kind == Target.Kind.EXACT_CATCH ? draws : new double[] {Quantiles.median(draws)};
    }
}
