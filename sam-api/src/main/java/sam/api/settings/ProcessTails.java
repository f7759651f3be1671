package sam.api.settings;

import static sam.api.settings.Numbers.SHARE;
import static sam.api.settings.Types.RANGE;
import static sam.api.settings.Types.against;
import static sam.api.settings.Types.checked;
import static sam.api.settings.Types.either;
import static sam.api.settings.Types.mapOf;
import static sam.api.settings.Types.placed;
import static sam.api.settings.Types.require;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sam.api.Range;

/** The shares of heavy tails by age, of which one key gives that of recruitment and another those of survival. */
final class ProcessTails {
    static final ValueType<Map<Integer, Double>> RECRUITMENT = shares(placed(
            SHARE,
            (share, at) -> replace(at, youngest(at.scope()), Map.of(youngest(at.scope()), share)),
            (shares, scope) -> Optional.of(shares.getOrDefault(scope.ages().first(), 0.0))));

    static final ValueType<Map<Integer, Double>> SURVIVAL = shares(either(
            placed(
                    SHARE,
                    (share, at) -> replace(at, older(at.scope()), Map.of(older(at.scope()), share)),
                    (shares, scope) -> runs(shares, scope).entrySet().stream()
                            .filter(run -> run.getKey().size() == scope.ages().size() - 1)
                            .map(Map.Entry::getValue)
                            .findFirst()),
            placed(
                    mapOf(
                            against(
                                    RANGE,
                                    (ages, scope) -> scope.someAges(ages, older(scope), "the ages above recruitment")),
                            SHARE),
                    (runs, at) -> replace(at, older(at.scope()), runs),
                    (shares, scope) -> Optional.of(runs(shares, scope)))));

    private ProcessTails() {}

    private static ValueType<Map<Integer, Double>> shares(ValueType<Map<Integer, Double>> type) {
        return checked(type, shares -> shares.values().forEach(SHARE::check));
    }

    private static Range youngest(Scope scope) {
        return Range.of(scope.ages().first());
    }

    private static Range older(Scope scope) {
        Range all = scope.stock().ages();
        require(all.size() > 1, "the stock has no ages above recruitment");
        return new Range(all.first() + 1, all.last());
    }

    /** The shares in force, with those of some ages replaced. None is 0, or is at an age that the model lacks. */
    private static Map<Integer, Double> replace(
            ValueType.Reading<Map<Integer, Double>> at, Range ages, Map<Range, Double> runs) {
        Map<Integer, Double> shares = new TreeMap<>(at.base().orElse(Map.of()));
        shares.keySet().removeIf(ages::contains);
        runs.forEach((run, share) ->
                run.forEach(age -> require(shares.put(age, share) == null, "age " + age + " is given twice")));
        shares.entrySet()
                .removeIf(each -> each.getValue() == 0 || !at.scope().ages().contains(each.getKey()));
        return shares;
    }

    /** The runs of ages above recruitment that have the same share, other than 0. */
    private static Map<Range, Double> runs(Map<Integer, Double> shares, Scope scope) {
        Map<Range, Double> runs = new LinkedHashMap<>();
        int first = scope.ages().first() + 1;
        for (int age = first; age <= scope.ages().last(); age++) {
            double share = shares.getOrDefault(age, 0.0);
            if (age == scope.ages().last() || share != shares.getOrDefault(age + 1, 0.0)) {
                runs.put(new Range(first, age), share);
                first = age + 1;
            }
        }
        runs.values().removeIf(share -> share == 0);
        return runs;
    }
}
