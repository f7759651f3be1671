package sam.io.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.data.Table;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/**
 * The R code that the package stockassessment keeps in {@code #'@} comments. Nothing is evaluated: a plain matrix of
 * weights and a plain list of summed fleets are read, and all else is refused.
 */
public final class RAttributes {
    private static final Pattern COMMENT = Pattern.compile("\\s*+#++'\\s*+(.*)", Pattern.DOTALL);
    private static final Pattern MATRIX =
            Pattern.compile("structure\\(c\\(([^()]*+)\\),(?:dim|\\.Dim)=c\\((\\d{1,4})L?,(\\d{1,4})L?\\)"
                    + "(?:,(?:dimnames|\\.Dimnames)=list\\([-\\d\"',cNULV()]*)?\\)");

    private static final Pattern FLEETS = Pattern.compile("(\\d{1,3})L?(?::(\\d{1,3})L?)?");
    private static final String WEIGHT = "weight";
    public static final String SUM_OF = "sumof";

    /** The fleets that a table sums, by number, and the line that lists them. */
    public record Parts(List<Integer> fleets, int line) {}

    /** An attribute, with the code of its value and no spaces in that. */
    public record Attribute(String name, int line, StringBuilder code) {}

    private RAttributes() {}

    /** The file's attributes: {@code weight} and {@code sumof}, each at most once. */
    public static List<Attribute> find(TextFile file) {
        List<Attribute> found = new ArrayList<>();
        for (Line line : file.lines()) {
            Matcher comment = COMMENT.matcher(line.text());
            if (!comment.matches()) {
                continue;
            }
            String text = comment.group(1).strip();
            if (text.startsWith("@")) {
                String[] words = text.substring(1).strip().split("[\\s;,]++", 2);
                Attribute attribute = new Attribute(words[0], line.number(), new StringBuilder());
                if (!List.of(WEIGHT, SUM_OF).contains(attribute.name())) {
                    throw refusal(file, attribute);
                }
                if (named(found, attribute.name()).isPresent()) {
                    throw file.error(line.number(), "the R attribute " + attribute.name() + " is given twice");
                }
                found.add(attribute);
                text = words.length > 1 ? words[1] : "";
            }
            if (!found.isEmpty()) {
                // Numbers with only a space between them must not run together.
                found.get(found.size() - 1)
                        .code()
                        .append(text.split("#", 2)[0]
                                .replaceAll("(?<=\\d)\\s++(?=\\d)", "_")
                                .replaceAll("\\s", ""));
            }
        }
        return found;
    }

    /** Refuses any attribute, in a file that takes none. */
    public static void refuse(TextFile file) {
        for (Attribute attribute : find(file)) {
            throw refusal(file, attribute);
        }
    }

    private static InputException refusal(TextFile file, Attribute attribute) {
        String advice = switch (attribute.name()) {
            case SUM_OF ->
                "it belongs in cn_sum.dat, and the next line lists catch fleets by number, each once, as in ##' c(1, 2, 3)";
            case WEIGHT ->
                "only one plain matrix of a catch table's size is read; put the weights in a table, and name that under the fleet's weights in model.yaml";
            default -> "R code is never evaluated; remove the comment to fit without it";
        };
        return file.error(
                attribute.line(), "the R attribute " + TextFile.quote(attribute.name()) + " cannot be read: " + advice);
    }

    /** The summed fleets, written as {@code c(1, 2, 3)}, {@code 1:3} or a mixture of these. */
    public static Optional<Parts> parts(TextFile file, List<Attribute> attributes) {
        return named(attributes, SUM_OF).map(attribute -> {
            String code = attribute.code().toString().replaceFirst("(?<![;,])[;,]++$", "");
            boolean list = code.startsWith("c(") && code.endsWith(")");
            String[] items =
                    list ? code.substring(2, code.length() - 1).split(",", Limits.FLEETS + 1) : new String[] {code};
            Set<Integer> fleets = new LinkedHashSet<>();
            for (String item : items) {
                Matcher range = FLEETS.matcher(item);
                if (!range.matches()) {
                    throw refusal(file, attribute);
                }
                int first = Integer.parseInt(range.group(1));
                int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
                if (last < first || !IntStream.rangeClosed(first, last).allMatch(fleets::add)) {
                    throw refusal(file, attribute);
                }
            }
            return new Parts(List.copyOf(fleets), attribute.line());
        });
    }

    private static Optional<Attribute> named(List<Attribute> attributes, String name) {
        return attributes.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /** The weights, which R lists column by column. */
    public static Optional<Table> weights(TextFile file, List<Attribute> attributes, Table table) {
        Attribute attribute = named(attributes, WEIGHT).orElse(null);
        if (attribute == null) {
            return Optional.empty();
        }
        int rows = table.years().size();
        int columns = table.ages().size();
        Matcher matrix = MATRIX.matcher(attribute.code());
        if (!matrix.matches()
                || Integer.parseInt(matrix.group(2)) != rows
                || Integer.parseInt(matrix.group(3)) != columns) {
            throw refusal(file, attribute);
        }
        String[] cells =
                matrix.group(1).replace("NA_real_", "NA").replace("L", "").split(",", rows * columns + 1);
        if (cells.length != rows * columns
                || !Arrays.stream(cells).allMatch(cell -> !cell.isEmpty() && Cells.isValue(cell))) {
            throw refusal(file, attribute);
        }
        NumberReader numbers = new NumberReader(file);
        Matrix values = Matrix.of(rows, columns, (i, j) -> numbers.read(cells[j * rows + i], attribute.line()));
        return Optional.of(new Table(table.years(), table.ages(), values));
    }
}
