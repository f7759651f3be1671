package sam.io.internal.yaml;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import sam.api.InputException;
import sam.io.internal.data.Problems;
import sam.io.internal.text.TextFile;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;

/** Reads a YAML file into a tree. Aliases, tags and a second document are refused. */
public final class YamlReader {
    private static final int DEEPEST = 40;
    private static final int MAX_MEGABYTES = 1;
    private static final int MAX_VALUES = 100_000;

    /** No-break spaces where YAML needs plain ones, as in text copied from a web page. */
    private static final Pattern PASTED_SPACE = Pattern.compile("(?<=^|[ :,-])\u00a0++");

    private final TextFile file;
    private final YAMLParser parser;
    private final Problems problems;
    private int count;

    private YamlReader(TextFile file, YAMLParser parser, Problems problems) {
        this.problems = problems;
        this.file = file;
        this.parser = parser;
    }

    public static Node read(Path path) {
        Problems problems = new Problems();
        Node root = read(path, problems);
        problems.throwIfAny();
        return root;
    }

    /** Notes the keys that are given twice, and goes on with the first of each. */
    public static Node read(Path path, Problems problems) {
        TextFile file = TextFile.read(path, MAX_MEGABYTES);
        YAMLFactory factory = YAMLFactory.builder()
                .enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
                .build();
        try (YAMLParser parser = factory.createParser(text(file))) {
            return new YamlReader(file, parser, problems).document();
        } catch (IOException e) {
            throw notYaml(file, e);
        }
    }

    private static String text(TextFile file) {
        StringBuilder text = new StringBuilder();
        for (TextFile.Line line : file.lines()) {
            String content = PASTED_SPACE
                    .matcher(line.text())
                    .replaceAll(found -> " ".repeat(found.group().length()))
                    .stripTrailing();
            String body = content.stripLeading();
            if (body.startsWith("#")) {
                content = "#";
            } else if (content.lastIndexOf('\t', content.length() - body.length()) >= 0) {
                throw InputException.at(file.place(line.number()), "YAML is indented with spaces, not tabs");
            } else if (content.chars().anyMatch(c -> c != '\t' && Character.isISOControl(c))) {
                throw InputException.at(file.place(line.number()), "this line holds a control character");
            }
            text.append(content.replace('\t', ' ')).append('\n');
        }
        return text.toString();
    }

    private static InputException notYaml(TextFile file, IOException e) {
        if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            Mark start = marked.getContextMark();
            int line =
                    Math.min(marked.getProblemMark().getLine() + 1, file.lines().size());
            String context = start == null || start.getLine() + 1 == line
                    ? ""
                    : " (" + marked.getContext() + " that starts on line " + (start.getLine() + 1) + ")";
            return InputException.at(file.place(line), "this is not valid YAML: " + marked.getProblem() + context);
        }
        String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        return new InputException(file.name() + ": this is not valid YAML: " + cause, e);
    }

    private Node document() throws IOException {
        if (parser.nextToken() == null) {
            return new Node.Empty(new Origin(file.name(), ""));
        }
        Node root = value(here(""), 0);
        while (parser.nextToken() != null) {
            if (parser.currentToken() != JsonToken.VALUE_NULL) {
                throw here("").error("a second YAML document starts here; a file holds one model");
            }
        }
        return root;
    }

    private Node value(Origin origin, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw InputException.at(origin.place(), "the values are nested too deeply");
        }
        if (++count > MAX_VALUES) {
            throw InputException.at(origin.place(), "the file has more values than the limit of " + MAX_VALUES);
        }
        if (parser.isCurrentAlias()) {
            throw origin.error("aliases such as *" + parser.getText() + " are not supported; write the value out");
        }
        if (parser.getTypeId() != null) {
            throw origin.error("YAML tags, which start with !, are not supported");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> mapping(origin, depth);
            case START_ARRAY -> sequence(origin, depth);
            case VALUE_NULL -> new Node.Empty(origin);
            default -> new Node.Scalar(parser.getText(), parser.currentToken() != JsonToken.VALUE_STRING, origin);
        };
    }

    private Node mapping(Origin origin, int depth) throws IOException {
        Map<String, Node> values = new LinkedHashMap<>();
        Node last = new Node.Empty(origin);
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            Origin where = here(origin.key().isEmpty() ? key : origin.key() + "." + key);
            parser.nextToken();
            Node value = value(where, depth + 1);
            // Between braces, 9,500 is the number 9 and then a key with no value.
            if (value instanceof Node.Empty
                    && key.matches("[\\d.]+")
                    && last.isNumber()
                    && last.place().equals(where.place())) {
                problems.add(last.error(TextFile.quote(last.text("a number") + "," + key)
                        + " has a comma; write numbers with a decimal point, and without thousands separators"));
                continue;
            }
            last = value;
            Node earlier = values.putIfAbsent(key, value);
            if (earlier != null) {
                problems.add(where.error("this key is given twice; the first is at " + earlier.place()));
            }
        }
        return new Node.Mapping(values, origin);
    }

    private Node sequence(Origin origin, int depth) throws IOException {
        List<Node> values = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            values.add(value(here(origin.key()), depth + 1));
        }
        return new Node.Sequence(values, origin);
    }

    private Origin here(String key) {
        return new Origin(file.place(parser.currentTokenLocation().getLineNr()), key);
    }
}
