package sam.io.internal.cfg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sam.api.AgeSet;
import sam.api.data.Fleet;
import sam.io.internal.tree.Node;

/** Numbers the parameters of one key of model.cfg, from 0 in the order in which they are met. */
final class KeyNumbers {
    private final String key;
    private final Map<String, Integer> numbers = new HashMap<>();

    KeyNumbers(String key) {
        this.key = key;
    }

    /** The number of the parameter with this label. */
    int of(String label) {
        return numbers.computeIfAbsent(label, unused -> numbers.size());
    }

    /**
     * The number at each age of a smoother that is made of groups. An age that is fixed at 1 has none.
     *
     * @param owner tells this smoother's parameters from those of other fleets
     */
    Map<Integer, Integer> row(String owner, Node smoother, List<Integer> ages) {
        Map<Integer, Integer> row = new TreeMap<>();
        for (int age : ages) {
            label(owner, smoother, age).ifPresent(label -> row.put(age, of(label)));
        }
        return row;
    }

    private Optional<String> label(String owner, Node smoother, int age) {
        String type = Translation.type(smoother);
        if (type.equals("constant") || type.equals("free")) {
            return Optional.of("own " + owner + (type.equals("free") ? " " + age : ""));
        }
        if (!type.equals("groups")) {
            throw Translation.cannotHold("the smoother '" + type + "' in " + key);
        }
        List<Node> groups = Translation.items(smoother, "ages");
        List<Node> shared = Translation.items(smoother, "shared");
        if (age == Fleet.NO_AGE) {
            String label = shared.size() == 1 ? shared.get(0).text("a label") : "";
            return Optional.of(label.isEmpty() ? "own " + owner : "shared " + label);
        }
        for (int g = 0; g < groups.size(); g++) {
            if (AgeSet.parse(groups.get(g).text("ages")).contains(age)) {
                String label = shared.isEmpty() ? "" : shared.get(g).text("a label");
                return Optional.of(label.isEmpty() ? "own " + owner + " " + g : "shared " + label);
            }
        }
        if (!key.equals("keyQpow")
                || Translation.items(smoother, "others").stream().anyMatch(value -> value.number() != 1)) {
            throw Translation.cannotHold("a fixed value in " + key);
        }
        return Optional.empty();
    }
}
