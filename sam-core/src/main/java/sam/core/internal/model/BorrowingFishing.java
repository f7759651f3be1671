package sam.core.internal.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.distribution.MultivariateNormal;
import sam.autodiff.Var;
import sam.core.internal.law.NormalLaw;

/**
 * The F of a fleet that takes some ages from other fleets. Its states and its log F are only those of its own process, if it
 * has one; {@link Fishing#share} adds the rest.
 */
record BorrowingFishing(Optional<FleetFishing> own, List<Integer> borrowed, Range years) implements FleetFishing {
    @Override
    public List<Integer> ages() {
        return Stream.concat(own.stream().flatMap(each -> each.ages().stream()), borrowed.stream())
                .sorted()
                .toList();
    }

    @Override
    public boolean borrows() {
        return true;
    }

    @Override
    public List<Map<Integer, Var>> state() {
        return own.map(FleetFishing::state).orElse(Collections.nCopies(years.size(), Map.of()));
    }

    @Override
    public List<Var> states(int year) {
        return own.map(each -> each.states(year)).orElse(List.of());
    }

    @Override
    public NormalLaw law(int year, List<Var> previous) {
        return own.map(each -> each.law(year, previous))
                .orElseGet(() -> new NormalLaw(MultivariateNormal.independent(List.of(), List.of()), 0));
    }

    @Override
    public Map<Integer, Var> logF(int year, List<Var> states) {
        return own.map(each -> each.logF(year, states)).orElseGet(TreeMap::new);
    }
}
