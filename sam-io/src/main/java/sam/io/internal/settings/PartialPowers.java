package sam.io.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.api.AgeSet;
import sam.api.data.Stock;
import sam.api.settings.FleetKeys;
import sam.api.settings.ModelKeys;
import sam.io.internal.tree.Node;

/**
 * Keeps the power at 1 at the ages where {@code keyQpow} has -1, when model.yaml lays a smoother over a row that has
 * keys at other ages.
 */
final class PartialPowers {
    private PartialPowers() {}

    /** The YAML tree, with each such smoother written as groups of the ages that have a key. */
    static Node restrict(Node yaml, Map<String, List<Integer>> poweredAges, Stock stock) {
        Map<String, Node> root = new LinkedHashMap<>(yaml.entries());
        Node fleets = root.get(ModelKeys.FLEETS.key());
        if (fleets == null || poweredAges.isEmpty()) {
            return yaml;
        }
        Map<String, Node> changed = new LinkedHashMap<>(fleets.entries());
        changed.replaceAll((name, fleet) -> stock.fleet(name)
                .map(each -> poweredAges.get(each.name()))
                .map(ages -> {
                    Map<String, Node> keys = new LinkedHashMap<>(fleet.entries());
                    keys.computeIfPresent(FleetKeys.POWER.key(), (key, power) -> over(ages, power));
                    return (Node) new Node.Mapping(keys, fleet.origin());
                })
                .orElse(fleet));
        root.put(ModelKeys.FLEETS.key(), new Node.Mapping(changed, fleets.origin()));
        return new Node.Mapping(root, yaml.origin());
    }

    private static Node over(List<Integer> ages, Node power) {
        Map<String, Node> given = ChoiceTree.longForm(power);
        Node type = given.get(ComponentOptions.TYPE);
        String name = type == null ? "" : type.text("a smoother");
        if (name.equals("groups") || given.containsKey("ages") || (power.isNumber() && power.number() == 1)) {
            return power;
        }
        if (given.size() > 1 || !(name.equals("constant") || name.equals("free"))) {
            throw power.error("keyQpow gives this fleet a power at ages " + new AgeSet(ages)
                    + " only. Over part of a fleet's ages, only constant, free and groups are built yet");
        }
        List<Node> groups = name.equals("free")
                ? ages.stream().map(Node::printed).toList()
                : List.of(Node.printed(new AgeSet(ages)));
        return Node.map(Map.of(
                        ComponentOptions.TYPE, Node.of("groups"), "ages", Node.list(groups), "others", Node.literal(1)))
                .at(power.origin());
    }
}
