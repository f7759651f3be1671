package sam.core.fishing;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import sam.api.AgeSet;
import sam.api.InputException;
import sam.api.Range;
import sam.api.fishing.FishingProcess;
import sam.autodiff.Var;

/** States that are each the log F of one or more ages. A process adds how they move. */
abstract class AgeStates implements FishingProcess.Dynamics {
    static final String HELP =
            "The ages of each state; by default one for each age with any catch, the last two shared";

    private final List<AgeSet> states;

    AgeStates(List<AgeSet> states) {
        this.states = states;
    }

    /** The given states less the ages that the stock lacks, or the default states if none are given. */
    static List<AgeSet> choose(List<AgeSet> given, FishingProcess.Context context) {
        if (given.isEmpty()) {
            return defaults(context.caughtAges());
        }
        Range ages = context.stock().ages();
        List<AgeSet> kept = given.stream()
                .map(state -> state.ages().stream().filter(ages::contains).toList())
                .filter(inside -> !inside.isEmpty())
                .map(AgeSet::new)
                .toList();
        if (kept.isEmpty()) {
            throw new InputException("none of the F states " + given + " is among the stock's ages, " + ages);
        }
        return kept;
    }

    /** One state for each age; empty if states are given. */
    static Optional<List<AgeSet>> perAge(List<AgeSet> given, List<Integer> ages) {
        return given.isEmpty()
                ? Optional.of(ages.stream().map(List::of).map(AgeSet::new).toList())
                : Optional.empty();
    }

    private static List<AgeSet> defaults(List<Integer> ages) {
        int own = Math.max(0, ages.size() - 2);
        return Stream.concat(ages.subList(0, own).stream().map(List::of), Stream.of(ages.subList(own, ages.size())))
                .map(AgeSet::new)
                .toList();
    }

    @Override
    public final List<Integer> ages() {
        return states.stream().flatMap(state -> state.ages().stream()).sorted().toList();
    }

    @Override
    public final double[] start(IntToDoubleFunction roughLogF) {
        return states.stream()
                .mapToDouble(state -> roughLogF.applyAsDouble(state.first()))
                .toArray();
    }

    @Override
    public final Var logF(int age, List<Var> values) {
        int state = 0;
        while (!states.get(state).contains(age)) {
            state++;
        }
        return values.get(state);
    }
}
