package sam.io.internal.rdata;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.io.internal.text.NumberText;

/** An R object: numbers, texts or other objects, with its attributes. Code and pointers are opaque. */
public final class RValue {
    /** What an object holds. */
    public enum Kind {
        NULL,
        /** Doubles, integers or truth values. NA is NaN. */
        NUMBERS,
        /** NA is the text "NA". */
        TEXTS,
        LIST,
        /** Its variables are its items. It may hold itself. */
        ENVIRONMENT,
        /** A vector that is longer than the reader keeps. */
        TOO_LONG,
        OPAQUE
    }

    /** The length of the longest vector that is kept. */
    static final int LONGEST = 1_000_000;

    public static final RValue NULL = empty(Kind.NULL);
    static final RValue OPAQUE = empty(Kind.OPAQUE);

    private final Kind kind;
    private final double[] numbers;
    private final List<String> texts;
    private List<RValue> items;
    private Map<String, RValue> attributes;

    private RValue(
            Kind kind, double[] numbers, List<String> texts, List<RValue> items, Map<String, RValue> attributes) {
        this.kind = kind;
        this.numbers = numbers;
        this.texts = texts;
        this.items = items;
        this.attributes = attributes;
    }

    static RValue empty(Kind kind) {
        return new RValue(kind, new double[0], List.of(), List.of(), Map.of());
    }

    static RValue ofNumbers(double[] numbers) {
        return new RValue(Kind.NUMBERS, numbers, List.of(), List.of(), Map.of());
    }

    static RValue ofTexts(List<String> texts) {
        return new RValue(Kind.TEXTS, new double[0], texts, List.of(), Map.of());
    }

    static RValue ofItems(List<RValue> items) {
        return new RValue(Kind.LIST, new double[0], List.of(), items, Map.of());
    }

    /** A list with names. */
    public static RValue ofNamed(Map<String, RValue> named) {
        RValue list = empty(Kind.LIST);
        list.fill(named);
        return list;
    }

    RValue with(Map<String, RValue> others) {
        return new RValue(kind, numbers, texts, items, others);
    }

    /** Gives an environment its variables, which may refer to it. */
    void fill(Map<String, RValue> variables) {
        items = List.copyOf(variables.values());
        attributes = Map.of("names", ofTexts(List.copyOf(variables.keySet())));
    }

    /** A number as R writes it. */
    public static String text(double number) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "NA" : number > 0 ? "Inf" : "-Inf";
        }
        return NumberText.of(number);
    }

    public Kind kind() {
        return kind;
    }

    public boolean isNull() {
        return kind == Kind.NULL;
    }

    public int length() {
        return numbers.length + texts.size() + items.size();
    }

    /** NaN if there is none at that position. */
    public double number(int index) {
        return index >= 0 && index < numbers.length ? numbers[index] : Double.NaN;
    }

    /** A matrix's value, with both positions from 0; NaN if there is none. */
    public double number(int row, int column) {
        long index = row + (long) column * extent(0);
        return row >= 0 && row < extent(0) && column >= 0 && index < numbers.length ? numbers[(int) index] : Double.NaN;
    }

    public List<String> texts() {
        return texts;
    }

    public List<RValue> items() {
        return items;
    }

    /** The size of an array along a dimension. A plain vector is one column. */
    public int extent(int dimension) {
        RValue dim = attribute("dim");
        if (dimension < dim.numbers.length) {
            return (int) Math.max(0, Math.min(dim.number(dimension), LONGEST));
        }
        return dimension == 0 ? length() : 1;
    }

    /** {@link #NULL} if there is none. */
    public RValue attribute(String name) {
        return attributes.getOrDefault(name, NULL);
    }

    public List<String> names() {
        return attribute("names").texts;
    }

    public boolean inherits(String className) {
        return attribute("class").texts.contains(className);
    }

    /** Its first class, if it has the attribute. */
    public Optional<String> className() {
        return attribute("class").texts.stream().findFirst();
    }

    /** The first item of this exact name; {@link #NULL} if there is none. */
    public RValue get(String name) {
        int index = names().indexOf(name);
        return index >= 0 && index < items.size() ? items.get(index) : NULL;
    }

    /** As R's {@code as.list}, which gives each of a vector's numbers an item. */
    public RValue asList() {
        return kind != Kind.NUMBERS
                ? this
                : ofItems(Arrays.stream(numbers)
                                .mapToObj(number -> ofNumbers(new double[] {number}))
                                .toList())
                        .with(attributes);
    }

    /** The first item of each name, in their order. */
    public Map<String, RValue> named() {
        Map<String, RValue> named = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(items.size(), names().size()); i++) {
            named.putIfAbsent(names().get(i), items.get(i));
        }
        return Collections.unmodifiableMap(named);
    }
}
