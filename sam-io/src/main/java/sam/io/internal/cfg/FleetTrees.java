package sam.io.internal.cfg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.io.internal.tree.Node;

/** Reads the keys that have a row or a value for each fleet, and collects each fleet's part of the tree. */
final class FleetTrees {
    private final CfgFile file;
    private final Stock stock;
    private final Range years;
    private final Range ages;
    private final List<Fleet> spawningComponents;
    private final Map<String, Map<String, Node>> trees = new LinkedHashMap<>();

    FleetTrees(CfgFile file, Stock stock, Range years, Range ages, List<Fleet> spawningComponents) {
        this.spawningComponents = spawningComponents;
        this.file = file;
        this.stock = stock;
        this.years = years;
        this.ages = ages;
    }

    /** The years that the model keeps. */
    Range years() {
        return years;
    }

    /** The ages that the model keeps. */
    Range ages() {
        return ages;
    }

    List<Fleet> spawningComponents() {
        return spawningComponents;
    }

    /** Whether SAM reads only the first column of a fleet's keys, and takes its errors as independent and lognormal. */
    boolean isAggregated(Fleet fleet) {
        return fleet.kind() == Fleet.Kind.INDEX || spawningComponents.contains(fleet);
    }

    /** The fleet's ages that the model keeps. */
    List<Integer> ages(Fleet fleet) {
        if (isAggregated(fleet)) {
            return List.of(Fleet.NO_AGE);
        }
        return fleet.ages().toList().stream().filter(age -> age <= ages.last()).toList();
    }

    /** The number of fleets as SAM counts them: the tags are one. */
    int rowCount() {
        return stock.fleets().size() + (stock.tags().isEmpty() ? 0 : 1);
    }

    private String rowsAre(int found) {
        if (!stock.tags().isEmpty()) {
            return "fleets, counting the tags";
        }
        return found == rowCount() + 1 ? "fleets (if one more is for tags, name their file under 'data')" : "fleets";
    }

    /** The rows of a matrix by age, for the fleets that are wanted, at the ages that matter. Empty if it is absent. */
    Map<Fleet, KeyRow> rows(String key, Predicate<Fleet> wanted, Function<Fleet, List<Integer>> used) {
        return rows(key, ages.size(), "ages", wanted, used);
    }

    Map<Fleet, KeyRow> rows(
            String key, int columns, String columnsAre, Predicate<Fleet> wanted, Function<Fleet, List<Integer>> used) {
        Map<Fleet, KeyRow> rows = new LinkedHashMap<>();
        file.get(key).ifPresent(entry -> {
            List<List<CfgValue>> matrix =
                    entry.matrix(rowCount(), rowsAre(entry.rows().size()), columns, columnsAre);
            for (Fleet fleet : stock.fleets()) {
                if (wanted.test(fleet)) {
                    rows.put(fleet, KeyRow.of(matrix.get(stock.number(fleet) - 1), ages.first(), used.apply(fleet)));
                }
            }
        });
        return rows;
    }

    /** Each fleet's value. Empty if the key is absent. */
    Map<Fleet, CfgValue> values(String key) {
        Map<Fleet, CfgValue> values = new LinkedHashMap<>();
        file.get(key).ifPresent(entry -> {
            List<CfgValue> each =
                    entry.oneEach(rowCount(), rowsAre(entry.values().size()));
            stock.fleets().forEach(fleet -> values.put(fleet, each.get(stock.number(fleet) - 1)));
        });
        return values;
    }

    /** The value for the tags, if the key has one that is theirs alone. */
    Optional<CfgValue> tagValue(String key) {
        return file.get(key)
                .map(CfgEntry::values)
                .filter(values -> !stock.tags().isEmpty() && values.size() == rowCount())
                .map(values -> values.get(values.size() - 1));
    }

    void put(Fleet fleet, String key, Node value) {
        keys(fleet).put(key, value);
    }

    Map<String, Node> keys(Fleet fleet) {
        return trees.computeIfAbsent(fleet.name(), name -> new LinkedHashMap<>());
    }

    Node tree() {
        Map<String, Node> fleets = new LinkedHashMap<>();
        trees.forEach((name, keys) -> fleets.put(name, Node.map(keys)));
        return Node.map(fleets);
    }
}
