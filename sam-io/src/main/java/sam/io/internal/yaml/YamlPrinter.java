package sam.io.internal.yaml;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sam.io.internal.tree.Node;

/** Prints a tree as YAML that {@link YamlReader} reads back. A value goes on one line where it fits. */
public final class YamlPrinter {
    private static final int WIDTH = 110;
    private static final String STEP = "  ";
    private static final Pattern WORDS =
            Pattern.compile("[A-Za-z_](?:[\\w ./-]*[\\w.])?|\\d+(?:-\\d+)?(?: and [\\d and-]*\\d)|\\d+-\\d+|\\.");
    private static final Pattern RESERVED = Pattern.compile("(?i)null|true|false|yes|no|on|off|y|n");

    private final StringBuilder text = new StringBuilder();

    /** A key and its value, under {@code depth} other keys. */
    public void entry(int depth, String key, Node value) {
        String start = STEP.repeat(depth) + string(key) + ":";
        String line = start + " " + flow(value);
        if (line.length() > WIDTH
                && value instanceof Node.Mapping mapping
                && !mapping.values().isEmpty()) {
            heading(depth, key);
            mapping.values().forEach((inner, item) -> entry(depth + 1, inner, item));
        } else if (line.length() > WIDTH && isListOfCollections(value)) {
            heading(depth, key);
            value.items().forEach(item -> line(STEP.repeat(depth + 1) + "- " + flow(item)));
        } else {
            line(line);
        }
    }

    /** A key whose entries follow. */
    public void heading(int depth, String key) {
        line(STEP.repeat(depth) + string(key) + ":");
    }

    /** Any text as a comment, wrapped between words. */
    public void comment(int depth, String words) {
        String start = STEP.repeat(depth) + "#";
        StringBuilder line = new StringBuilder(start);
        StringBuilder printable = new StringBuilder();
        words.codePoints().forEach(c -> printable.appendCodePoint(isPrintable(c) ? c : ' '));
        for (String word : printable.toString().split(" ", -1)) {
            if (line.length() + word.length() >= WIDTH && line.length() > start.length()) {
                line(line.toString().stripTrailing());
                line = new StringBuilder(start).append(STEP);
            }
            line.append(' ').append(word);
        }
        line(line.toString().stripTrailing());
    }

    public void blankLine() {
        line("");
    }

    public String text() {
        return text.toString();
    }

    private void line(String line) {
        text.append(line).append('\n');
    }

    private static boolean isListOfCollections(Node node) {
        return node instanceof Node.Sequence sequence
                && sequence.values().stream().anyMatch(item -> !(item instanceof Node.Scalar));
    }

    /** A value on one line. */
    public static String flow(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.literal() ? scalar.value() : string(scalar.value());
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.values().stream().map(YamlPrinter::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        if (node instanceof Node.Mapping mapping) {
            return mapping.values().entrySet().stream()
                    .map(entry -> string(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return "null";
    }

    /** The text, in quotes unless every YAML parser takes it for that text without them. */
    public static String string(String value) {
        if (WORDS.matcher(value).matches() && !RESERVED.matcher(value).matches()) {
            return value;
        }
        StringBuilder quoted = new StringBuilder("\"");
        value.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').append((char) c);
            } else if (isPrintable(c)) {
                quoted.appendCodePoint(c);
            } else {
                quoted.append(String.format(Locale.ROOT, "\\U%08x", c));
            }
        });
        return quoted.append('"').toString();
    }

    private static boolean isPrintable(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            case Character.SPACE_SEPARATOR -> c == ' ';
            default -> Character.isBmpCodePoint(c);
        };
    }
}
