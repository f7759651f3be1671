package sam.io.internal.settings;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.api.settings.Units;
import sam.io.internal.tree.Node;

/** The key {@code units}. */
public final class UnitsSetting {
    public static final String NUMBERS = "numbers";
    public static final String WEIGHTS = "weights";
    public static final List<String> NUMBER_WORDS = words(Units.Numbers.values());
    public static final List<String> WEIGHT_WORDS = words(Units.Weights.values());

    static final String EXAMPLE = "{numbers: thousands, weights: kg}";

    private UnitsSetting() {}

    static Units read(Node node) {
        Section section = new Section(node, List.of(NUMBERS, WEIGHTS));
        int numbers =
                section.required(NUMBERS, word -> word.oneOf(NUMBER_WORDS)).orElse(0);
        int weights =
                section.required(WEIGHTS, word -> word.oneOf(WEIGHT_WORDS)).orElse(0);
        section.finish();
        return new Units(Units.Numbers.values()[numbers], Units.Weights.values()[weights]);
    }

    static Node write(Units units) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put(NUMBERS, Node.of(OptionType.word(units.numbers())));
        keys.put(WEIGHTS, Node.of(OptionType.word(units.weights())));
        return Node.map(keys);
    }

    private static List<String> words(Enum<?>[] constants) {
        return Arrays.stream(constants).map(OptionType::word).toList();
    }
}
