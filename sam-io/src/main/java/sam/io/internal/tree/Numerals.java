package sam.io.internal.tree;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Numbers in settings files: decimal and finite, without Java's suffixes or YAML's octal and sexagesimal forms. */
public final class Numerals {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern PLAIN = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][-+]?\\d++)?");

    private Numerals() {}

    public static OptionalDouble number(String text) {
        String typed = text.strip().replace('\u2212', '-');
        if (!DECIMAL.matcher(typed).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(typed);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    public static OptionalInt integer(String text) {
        double value = number(text).orElse(Double.NaN);
        return value == (int) value ? OptionalInt.of((int) value) : OptionalInt.empty();
    }

    /** Whether both YAML and JSON read the text as a number. */
    static boolean isPlain(String text) {
        return PLAIN.matcher(text).matches();
    }
}
