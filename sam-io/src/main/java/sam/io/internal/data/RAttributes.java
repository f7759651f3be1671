package sam.io.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.data.Table;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/**
 * The R code that the package stockassessment keeps in {@code #'@} comments. Nothing is evaluated: a plain matrix of
 * weights is read, and all else is refused.
 */
final class RAttributes {
    private static final Pattern COMMENT = Pattern.compile("\\s*+#++'\\s*+(.*)", Pattern.DOTALL);
    private static final Pattern MATRIX =
            Pattern.compile("structure\\(c\\(([^()]*+)\\),(?:dim|\\.Dim)=c\\((\\d{1,4})L?,(\\d{1,4})L?\\)"
                    + "(?:,(?:dimnames|\\.Dimnames)=list\\([-\\d\"',cNULV()]*)?\\)");

    /** An attribute, with the code of its value and no spaces in that. */
    record Attribute(String name, int line, StringBuilder code) {}

    private RAttributes() {}

    /** The file's attributes: at most one, {@code weight}. */
    static List<Attribute> find(TextFile file) {
        List<Attribute> found = new ArrayList<>();
        for (Line line : file.lines()) {
            Matcher comment = COMMENT.matcher(line.text());
            if (!comment.matches()) {
                continue;
            }
            String text = comment.group(1).strip();
            if (text.startsWith("@")) {
                Attribute attribute = new Attribute(text.substring(1).strip(), line.number(), new StringBuilder());
                if (!attribute.name().equals("weight") || !found.isEmpty()) {
                    throw refusal(file, attribute);
                }
                found.add(attribute);
            } else if (!found.isEmpty()) {
                found.get(0).code().append(text.replaceAll("\\s", ""));
            }
        }
        return found;
    }

    static InputException refusal(TextFile file, Attribute attribute) {
        String advice = switch (attribute.name()) {
            case "sumof" -> "sums of catch fleets (catchSums) are not supported yet";
            case "weight" ->
                "only one plain matrix of a catch table's size is read; put the weights in a table, and name that under the fleet's weights in model.yaml";
            default -> "R code is never evaluated; remove the comment to fit without it";
        };
        return file.error(
                attribute.line(), "the R attribute " + TextFile.quote(attribute.name()) + " cannot be read: " + advice);
    }

    /** The weights, which R lists column by column. */
    static Optional<Table> weights(TextFile file, List<Attribute> attributes, Table table) {
        if (attributes.isEmpty()) {
            return Optional.empty();
        }
        Attribute attribute = attributes.get(0);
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
