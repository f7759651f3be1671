package sam.io.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.data.Trait;
import sam.api.settings.RandomField;
import sam.api.settings.Smoothing;
import sam.io.internal.tree.Node;

/** Reads and writes the keys that choose between a table and a random field. */
public final class FieldSetting {
    /** The values of {@code type}. */
    public static final List<String> TYPES = List.of("table", "field");

    public static final String MEAN = "mean";
    public static final String SD = "sd";
    public static final String PLUS_GROUP = "plusGroup";

    private FieldSetting() {}

    /** The field in force after this key; null for a table. Options without a type change the field in force. */
    static @Nullable RandomField read(Trait trait, Node node, Optional<RandomField> base, ChoiceBinder choices) {
        Map<String, Node> given = new LinkedHashMap<>(
                node instanceof Node.Mapping
                        ? node.entries(List.of(ComponentOptions.TYPE, MEAN, SD, PLUS_GROUP))
                        : Map.of(ComponentOptions.TYPE, node));
        Node type = given.remove(ComponentOptions.TYPE);
        if (type != null && type.oneOf(TYPES) == 0) {
            if (!given.isEmpty()) {
                throw node.error("a table takes no options; they belong to 'type: field'");
            }
            return null;
        }
        if (type == null && base.isEmpty()) {
            throw node.error("these options belong to a random field; add 'type: field'");
        }
        RandomField old = base.filter(unused -> type == null).orElse(RandomField.DEFAULT);
        Section section = new Section(Node.map(given), given.keySet());
        section.use(SD, sd -> {
            if (trait == Trait.MATURITY) {
                throw sd.error("maturity has a beta distribution, and takes no sd");
            }
        });
        RandomField field = new RandomField(
                section.get(MEAN, mean -> smoothing(trait, old.mean(), mean, choices))
                        .orElse(old.mean()),
                section.get(SD, sd -> smoothing(trait, old.sd(), sd, choices)).orElse(old.sd()),
                section.get(PLUS_GROUP, Node::truth).orElse(old.plusGroup()),
                node.place());
        section.finish();
        return field;
    }

    /** Empty for a table, which is the default. */
    static Optional<Node> write(Optional<RandomField> setting, ChoiceTree choices) {
        return setting.map(field -> {
            Map<String, Node> keys = new LinkedHashMap<>();
            keys.put(ComponentOptions.TYPE, Node.of(TYPES.get(1)));
            keys.put(MEAN, choices.smoothing(field.mean()));
            if (field.sd() != null) {
                keys.put(SD, choices.smoothing(field.sd()));
            }
            if (field.plusGroup()) {
                keys.put(PLUS_GROUP, Node.literal(true));
            }
            return Node.map(keys);
        });
    }

    private static Smoothing smoothing(Trait trait, @Nullable Smoothing base, Node node, ChoiceBinder choices) {
        return trait == Trait.CATCH_WEIGHT ? choices.smoothing(base, node) : choices.stockSmoothing(base, node);
    }
}
