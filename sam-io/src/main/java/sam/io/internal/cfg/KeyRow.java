package sam.io.internal.cfg;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sam.api.AgeSet;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;

/**
 * The parameter numbers of one quantity in one fleet.
 *
 * @param ages the ages at which the quantity can be used
 * @param keys the number at each of those ages that has one
 */
record KeyRow(List<Integer> ages, Map<Integer, Integer> keys, Origin origin) {
    /** The row's keys at these ages. An aggregated index reads the first column. */
    static KeyRow of(List<CfgValue> row, int firstAge, List<Integer> ages) {
        Map<Integer, Integer> keys = new TreeMap<>();
        for (int age : ages) {
            int key = row.get(age == Fleet.NO_AGE ? 0 : age - firstAge).key();
            if (key != CfgValue.NONE) {
                keys.put(age, key);
            }
        }
        return new KeyRow(ages, keys, row.get(0).origin());
    }

    List<Integer> keyedAges() {
        return List.copyOf(keys.keySet());
    }

    boolean isEmpty() {
        return keys.isEmpty();
    }

    boolean isComplete() {
        return keys.size() == ages.size();
    }

    /** This row, where the last age takes the key of the one before it if it has none. */
    KeyRow withLastFilled() {
        Map<Integer, Integer> filled = new TreeMap<>(keys);
        Integer before = ages.size() < 2 ? null : keys.get(ages.get(ages.size() - 2));
        if (before != null) {
            filled.putIfAbsent(ages.get(ages.size() - 1), before);
        }
        return new KeyRow(ages, filled, origin);
    }

    /** An aggregated index's row, with its one key at each of these ages. */
    KeyRow spread(List<Integer> all) {
        Map<Integer, Integer> spread = new TreeMap<>();
        keys.values().forEach(key -> all.forEach(age -> spread.put(age, key)));
        return new KeyRow(all, spread, origin);
    }

    /** Refuses a row with no key at one of these ages. The template's %s stands for that age. */
    void require(List<Integer> needed, String template) {
        for (int age : needed) {
            if (!keys.containsKey(age)) {
                String where = age == Fleet.NO_AGE ? "the first column" : "age " + age;
                throw origin.error(template.replaceFirst("%s", where));
            }
        }
    }

    /** The ages of each number, youngest first. */
    Map<Integer, List<Integer>> groups() {
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        keys.forEach((age, key) ->
                groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(age));
        return groups;
    }

    /** The numbers that are in more than one of the rows. */
    static Set<Integer> shared(Collection<KeyRow> rows) {
        Set<Integer> seen = new HashSet<>();
        return rows.stream()
                .flatMap(row -> row.groups().keySet().stream())
                .filter(key -> !seen.add(key))
                .collect(Collectors.toSet());
    }

    /** The label of a number that several fleets share. Labels are global, so it starts with the key's name. */
    static String label(Origin origin, int key) {
        return origin.key() + "-" + key;
    }

    /**
     * The simplest smoother that has these groups.
     *
     * @param others the value at ages that have no key, or null if the quantity is not used there
     */
    Node smoother(Set<Integer> shared, @Nullable Integer others) {
        Map<Integer, List<Integer>> groups = groups();
        boolean shares = groups.keySet().stream().anyMatch(shared::contains);
        boolean hasOthers = others != null && !isComplete();
        if (!shares && !hasOthers && (groups.size() <= 1 || groups.size() == keys.size())) {
            return Node.of(groups.size() <= 1 ? "constant" : "free").at(origin);
        }
        Map<String, Node> options = new LinkedHashMap<>();
        options.put("type", Node.of("groups"));
        // An aggregated index takes a single group, whatever its age.
        options.put(
                "ages",
                Node.list(groups.values().stream()
                        .map(members ->
                                members.contains(Fleet.NO_AGE) ? Node.literal(0) : Node.printed(new AgeSet(members)))
                        .toList()));
        if (shares) {
            options.put(
                    "shared",
                    Node.list(groups.keySet().stream()
                            .map(key -> Node.of(shared.contains(key) ? label(origin, key) : ""))
                            .toList()));
        }
        if (others != null && hasOthers) {
            options.put("others", Node.literal(others));
        }
        return Node.map(options).at(origin);
    }

    /** SAM's default grouping: one for each age, with the last two together. */
    static List<List<Integer>> lastTwoShared(List<Integer> ages) {
        int own = Math.max(0, ages.size() - 2);
        return Stream.concat(ages.subList(0, own).stream().map(List::of), Stream.of(ages.subList(own, ages.size())))
                .filter(group -> !group.isEmpty())
                .toList();
    }

    /** Ascending ages as ranges. */
    static List<Range> runs(List<Integer> ages) {
        List<Range> runs = new ArrayList<>();
        for (int age : ages) {
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).last() == age - 1) {
                runs.set(last, runs.get(last).span(Range.of(age)));
            } else {
                runs.add(Range.of(age));
            }
        }
        return runs;
    }
}
