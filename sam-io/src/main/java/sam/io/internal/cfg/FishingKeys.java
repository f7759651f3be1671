package sam.io.internal.cfg;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import sam.api.AgeSet;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/** Translates keyLogFsta, keyVarF, corFlag and fracMixF into each catch fleet's F process. */
final class FishingKeys {
    private static final int SEPARABLE = 3;

    private final FleetTrees trees;
    private final Map<Fleet, List<List<Integer>>> states = new LinkedHashMap<>();

    private final boolean hasStates;

    FishingKeys(CfgFile file, Stock stock, FleetTrees trees) {
        this.trees = trees;
        Map<Fleet, KeyRow> stateRows = new LinkedHashMap<>();
        hasStates = file.check(() -> {
            stateRows.putAll(trees.rows(
                    "keyLogFsta", fleet -> true, fleet -> trees.ages().toList()));
            Set<Integer> sharedStates = KeyRow.shared(stateRows.values());
            Problems.each(stateRows, (fleet, row) -> readStates(fleet, row, sharedStates));
        });
        List<Fleet> fleets = stock.catchFleets();
        Map<Fleet, CfgValue> flags = new HashMap<>();
        boolean hasFlags = file.check(() -> file.get("corFlag")
                .map(entry -> entry.oneEachOrMore(fleets.size(), "catch fleets"))
                .ifPresent(each -> {
                    Problems.each(each, flag -> {
                        if (flag.integer() != SEPARABLE) {
                            correlation(flag);
                        }
                    });
                    fleets.forEach(fleet -> flags.put(fleet, each.get(fleets.indexOf(fleet))));
                }));
        if (hasStates && hasFlags) {
            file.check(() -> processes(file, fleets, stateRows, flags));
        }
    }

    /** False if keyLogFsta has a mistake, so that the ages in use are not known. */
    boolean hasStates() {
        return hasStates;
    }

    private void processes(CfgFile file, List<Fleet> fleets, Map<Fleet, KeyRow> stateRows, Map<Fleet, CfgValue> flags) {
        Predicate<Fleet> separable =
                fleet -> flags.get(fleet) != null && flags.get(fleet).integer() == SEPARABLE;
        Map<Fleet, KeyRow> sds = trees.rows(
                "keyVarF",
                fleet -> isCatch(fleet) && !separable.test(fleet),
                fleet -> trees.ages().toList());
        Set<Integer> sharedSds = KeyRow.shared(sds.values());
        Optional<CfgValue> tails = file.get("fracMixF").map(CfgEntry::single).filter(value -> value.share() > 0);
        for (Fleet fleet : fleets) {
            Map<String, Node> options = new LinkedHashMap<>();
            KeyRow row = stateRows.get(fleet);
            if (row != null) {
                List<Node> sets = states(fleet).stream()
                        .map(AgeSet::new)
                        .map(Node::printed)
                        .toList();
                options.put("states", Node.list(sets).at(row.origin()));
            }
            KeyRow sd = sds.get(fleet);
            if (sd != null) {
                sd.require(
                        states(fleet).stream().map(ages -> ages.get(0)).toList(),
                        "there is no key at %s, the first age of an F state of " + fleet);
                options.put("sd", sd.smoother(sharedSds, null));
            }
            CfgValue flag = flags.get(fleet);
            if (flag != null && separable.test(fleet)) {
                options.put("type", Node.of("separable").at(flag.origin()));
                tails.ifPresent(value -> file.warn(
                        value.origin(), "as in SAM, heavy tails do not apply to the separable F of " + fleet));
            } else {
                if (flag != null) {
                    options.put("correlation", correlation(flag));
                }
                tails.ifPresent(value -> options.put("heavyTails", value.node()));
            }
            options.values().stream()
                    .findFirst()
                    .ifPresent(first -> trees.put(fleet, "fishing", new Node.Mapping(options, first.origin())));
        }
    }

    /** The ages at which a fleet's observations are used. A catch at an age with no F state is not. */
    List<Integer> usedAges(Fleet fleet) {
        return isCatch(fleet)
                ? states(fleet).stream()
                        .flatMap(List::stream)
                        .filter(fleet.ages()::contains)
                        .sorted()
                        .toList()
                : trees.ages(fleet);
    }

    private static boolean isCatch(Fleet fleet) {
        return fleet.kind() == Fleet.Kind.CATCH;
    }

    private List<List<Integer>> states(Fleet fleet) {
        return states.computeIfAbsent(fleet, unused -> defaultStates(fleet, trees.years(), trees.ages()));
    }

    /** One for each age with any catch in the years and ages that the model keeps, the last two shared. */
    static List<List<Integer>> defaultStates(Fleet fleet, Range years, Range ages) {
        return KeyRow.lastTwoShared(fleet.ages().toList().stream()
                .filter(age -> fleet.years().toList().stream()
                        .anyMatch(year -> years.contains(year) && fleet.isObserved(year, age)))
                .map(age -> Math.min(age, ages.last()))
                .distinct()
                .toList());
    }

    private void readStates(Fleet fleet, KeyRow row, Set<Integer> shared) {
        if (!isCatch(fleet)) {
            if (!row.isEmpty()) {
                throw row.origin().error(fleet + " is not a catch fleet, so its row must hold only -1");
            }
            return;
        }
        // The correlation of two states depends on their numbers, so these set the order.
        TreeMap<Integer, List<Integer>> groups = new TreeMap<>(row.groups());
        if (groups.isEmpty()) {
            throw row.origin().error("the catch fleet " + fleet + " has no F state");
        }
        if (groups.lastKey() - groups.firstKey() + 1 != groups.size()) {
            throw row.origin().error("the numbers of a fleet's F states must be consecutive, not " + groups.keySet());
        }
        if (groups.keySet().stream().anyMatch(shared::contains)) {
            throw row.origin().error("an F state that two fleets share is not built yet");
        }
        states.put(fleet, List.copyOf(groups.values()));
    }

    private static Node correlation(CfgValue flag) {
        String correlation = switch (flag.integer()) {
            case 0 -> "independent";
            case 1 -> "compound";
            case 2 -> "ar1";

            case 4 -> "0.99";
            default -> throw flag.notOneOf("0, 1, 2, 3 or 4");
        };
        return Node.printed(correlation).at(flag.origin());
    }
}
