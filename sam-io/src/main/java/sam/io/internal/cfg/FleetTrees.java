package sam.io.internal.cfg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.io.internal.tree.Node;

/** Reads the keys that have a row or a value for each fleet, and collects each fleet's part of the tree. */
final class FleetTrees {
    private final CfgFile file;
    private final Stock stock;
    private final Map<String, Map<String, Node>> trees = new LinkedHashMap<>();

    FleetTrees(CfgFile file, Stock stock) {
        this.file = file;
        this.stock = stock;
    }

    /** The rows of a matrix by age, for the fleets that are wanted, at the ages that matter. Empty if it is absent. */
    Map<Fleet, KeyRow> rows(String key, Predicate<Fleet> wanted, Function<Fleet, List<Integer>> ages) {
        return rows(key, stock.ages().size(), "ages", wanted, ages);
    }

    Map<Fleet, KeyRow> rows(
            String key, int columns, String columnsAre, Predicate<Fleet> wanted, Function<Fleet, List<Integer>> ages) {
        Map<Fleet, KeyRow> rows = new LinkedHashMap<>();
        file.get(key).ifPresent(entry -> {
            List<List<CfgValue>> matrix =
                    entry.matrix(stock.fleets().size(), "fleets in the data", columns, columnsAre);
            for (Fleet fleet : stock.fleets()) {
                if (wanted.test(fleet)) {
                    rows.put(
                            fleet,
                            KeyRow.of(
                                    matrix.get(stock.number(fleet) - 1),
                                    stock.ages().first(),
                                    ages.apply(fleet)));
                }
            }
        });
        return rows;
    }

    /** Each fleet's value. Empty if the key is absent. */
    Map<Fleet, CfgValue> values(String key) {
        Map<Fleet, CfgValue> values = new LinkedHashMap<>();
        file.get(key).ifPresent(entry -> {
            List<CfgValue> each = entry.oneEach(stock.fleets().size(), "fleets");
            stock.fleets().forEach(fleet -> values.put(fleet, each.get(stock.number(fleet) - 1)));
        });
        return values;
    }

    void put(Fleet fleet, String key, Node value) {
        trees.computeIfAbsent(fleet.name(), name -> new LinkedHashMap<>()).put(key, value);
    }

    Node tree() {
        Map<String, Node> fleets = new LinkedHashMap<>();
        trees.forEach((name, keys) -> fleets.put(name, Node.map(keys)));
        return Node.map(fleets);
    }
}
