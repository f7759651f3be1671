package sam.forecast.internal.ices;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import sam.api.settings.AgreedPoint;
import sam.api.settings.Choice;
import sam.api.settings.IcesKeys;

/** The simulations of one study, each on a grid of F that suits the point that is read from it. */
final class Simulator {
    /** No point is sought beyond this F. */
    static final double HIGHEST_F = 5;

    /** A grid ends at this many times the highest point on it. */
    private static final double MARGIN = 1.6;

    private static final int PILOT_RUNS = Runs.GROUPS;

    private final Study study;
    private final int threads;
    private final Conditions conditions;
    private final Recruitments recruitments;
    private final Optional<Recruitments> atBlim;
    private final Map<Key, Runs> made = new HashMap<>();

    /** What tells this study's scenarios apart. */
    private record Key(Recruitments recruitments, double adviceSd, double trigger) {}

    Simulator(Study study, int threads) {
        this.study = study;
        this.threads = threads;
        recruitments = new Recruitments(study, study.get(IcesKeys.CURVES));
        conditions = new Conditions(study);
        atBlim = study.settings().given(AgreedPoint.BLIM).stream()
                .mapToObj(blim -> new Recruitments(study, List.of(Choice.of(IcesKeys.SEGMENTED_AT_BLIM))))
                .findFirst();
    }

    Recruitments recruitments() {
        return recruitments;
    }

    /** With advice error, and with the rule if the trigger is above zero. */
    Scenario advised(double trigger) {
        return new Scenario(study, conditions, recruitments, study.get(IcesKeys.ADVICE_SD), trigger);
    }

    /** With advice error and no rule. */
    Runs forMsy(int runs) {
        return runs(advised(0), runs, profile -> profile.rangeEnd(profile.fmsy(), true));
    }

    /** With advice error and the rule. */
    Runs forFp05(double trigger, int runs) {
        return runs(advised(trigger), runs, profile -> profile.atRisk(0.05));
    }

    /** With neither, and a curve that breaks at Blim. */
    Runs forFlim(int runs) {
        return runs(new Scenario(study, conditions, atBlim.orElseThrow(), 0, 0), runs, profile -> profile.atRisk(0.5));
    }

    /** With neither, as far as Fmsy. */
    Runs forTrigger(double fmsy, int runs) {
        return runs(new Scenario(study, conditions, recruitments, 0, 0), runs, profile -> fmsy);
    }

    private Runs runs(Scenario scenario, int count, ToDoubleFunction<Profile> highest) {
        Key key = new Key(scenario.recruitments(), scenario.adviceSd(), scenario.trigger());
        Runs runs = made.computeIfAbsent(key, unmade -> new Runs(scenario, end(scenario, highest)));
        while (highest.applyAsDouble(runs.upTo(count, threads).without(Runs.NONE)) > runs.end()
                && runs.end() < HIGHEST_F) {
            runs = new Runs(scenario, Math.min(HIGHEST_F, 2 * runs.end()));
        }
        made.put(key, runs);
        return runs;
    }

    /** Narrows the grid by a few runs at a time, until the point is well within it. */
    private double end(Scenario scenario, ToDoubleFunction<Profile> highest) {
        double end = HIGHEST_F;
        while (true) {
            double point = highest.applyAsDouble(
                    new Runs(scenario, end).upTo(PILOT_RUNS, threads).without(Runs.NONE));
            if (!(point > 0)) {
                return Math.min(end, 1);
            }
            if (point > end / 16 || end < 0.01) {
                return Math.min(end, MARGIN * point);
            }
            end /= 4;
        }
    }
}
