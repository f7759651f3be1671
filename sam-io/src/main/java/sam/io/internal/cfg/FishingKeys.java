package sam.io.internal.cfg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sam.api.AgeSet;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.settings.FleetKeys;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/** Translates keyLogFsta, keyVarF, corFlag and fracMixF into each catch fleet's F process. */
final class FishingKeys {
    private static final int AR1 = 2;
    private static final int SEPARABLE = 3;

    private final FleetTrees trees;
    private final Map<Fleet, List<List<Integer>>> states = new LinkedHashMap<>();

    /** By a state's number, the fleets that have it. The first gives it its sd, and the last its correlation. */
    private final Map<Integer, List<Use>> uses = new HashMap<>();

    private final Map<Fleet, List<Integer>> borrowed = new HashMap<>();
    private final boolean hasStates;

    private record Use(Fleet fleet, int firstAge) {}

    FishingKeys(CfgFile file, Stock stock, FleetTrees trees) {
        this.trees = trees;
        Map<Fleet, KeyRow> stateRows = new LinkedHashMap<>();
        hasStates = file.check(() -> {
            stateRows.putAll(trees.rows(
                    "keyLogFsta", fleet -> true, fleet -> trees.ages().toList()));
            stateRows.forEach((fleet, row) -> row.groups()
                    .forEach((key, ages) -> uses.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(new Use(fleet, ages.get(0)))));
            Problems.each(stateRows, this::readStates);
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
        Map<Fleet, KeyRow> given = Map.copyOf(sds);
        sds.replaceAll((fleet, row) -> withSdsOfSharedStates(fleet, row, given));
        Set<Integer> sharedSds = KeyRow.shared(sds.values());
        Optional<CfgValue> tails = file.get("fracMixF").map(CfgEntry::single).filter(value -> value.share() > 0);
        for (Fleet fleet : fleets) {
            Map<String, Node> options = new LinkedHashMap<>();
            KeyRow row = stateRows.get(fleet);
            if (row != null) {
                checkSharing(fleet, row, flags);
                if (states(fleet).isEmpty()) {
                    continue;
                }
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

    private KeyRow withSdsOfSharedStates(Fleet fleet, KeyRow row, Map<Fleet, KeyRow> sds) {
        Map<Integer, Integer> keys = new TreeMap<>(row.keys());
        for (List<Use> users : uses.values()) {
            Use first = users.get(0);
            Use last = users.get(users.size() - 1);
            if (last.fleet().equals(fleet) && sds.containsKey(first.fleet())) {
                keys.compute(
                        last.firstAge(),
                        (age, own) -> sds.get(first.fleet()).keys().get(first.firstAge()));
            }
        }
        return new KeyRow(row.ages(), keys, row.origin());
    }

    /** Refuses the correlations that the states of a fleet's own would not carry. */
    private void checkSharing(Fleet fleet, KeyRow row, Map<Fleet, CfgValue> flags) {
        int flag = flags.containsKey(fleet) ? flags.get(fleet).integer() : AR1;
        boolean shares =
                row.groups().keySet().stream().anyMatch(key -> users(key).size() > 1);
        if (shares && flag == SEPARABLE) {
            throw row.origin().error("a fleet with a separable F cannot share a state");
        }
        List<Integer> own = row.groups().keySet().stream()
                .filter(key -> owner(key).fleet().equals(fleet))
                .sorted()
                .toList();
        if (shares && flag == AR1 && !own.isEmpty() && own.get(own.size() - 1) - own.get(0) >= own.size()) {
            throw row.origin()
                    .error(
                            "with corFlag 2, the states that a fleet is the last to use must have consecutive numbers, not "
                                    + own);
        }
    }

    private List<Use> users(int state) {
        return uses.getOrDefault(state, List.of());
    }

    private Use owner(int state) {
        return users(state).get(users(state).size() - 1);
    }

    /** The ages at which a fleet's observations are used. A catch at an age with no F state is not. */
    List<Integer> usedAges(Fleet fleet) {
        return isCatch(fleet)
                ? Stream.concat(states(fleet).stream(), Stream.of(borrowed.getOrDefault(fleet, List.of())))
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

    private void readStates(Fleet fleet, KeyRow row) {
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
        boolean shares = groups.keySet().stream().anyMatch(key -> users(key).size() > 1);
        if (!shares && groups.lastKey() - groups.firstKey() + 1 != groups.size()) {
            throw row.origin().error("the numbers of a fleet's F states must be consecutive, not " + groups.keySet());
        }
        List<Node> entries = new ArrayList<>();
        row.groups().forEach((key, ages) -> {
            Use owner = owner(key);
            if (!owner.fleet().equals(fleet)) {
                groups.remove(key);
                borrowed.computeIfAbsent(fleet, unused -> new ArrayList<>()).addAll(ages);
                KeyRow.runs(ages)
                        .forEach(run -> entries.add(Node.map(Map.of(
                                        "ages", Node.printed(run),
                                        "fleet", Node.of(owner.fleet().name()),
                                        "age", Node.literal(owner.firstAge())))
                                .at(row.origin())));
            }
        });
        if (!entries.isEmpty()) {
            if (!groups.isEmpty()
                    && groups.values().stream()
                            .flatMap(List::stream)
                            .noneMatch(age ->
                                    fleet.years().toList().stream().anyMatch(year -> fleet.isObserved(year, age)))) {
                throw row.origin().error(fleet + " has no catch at the ages of the F states that are its own");
            }
            trees.put(fleet, FleetKeys.SHARED_FISHING.key(), Node.list(entries).at(row.origin()));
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
