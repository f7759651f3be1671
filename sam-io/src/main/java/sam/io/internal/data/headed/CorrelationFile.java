package sam.io.internal.data.headed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.io.internal.data.Headings;
import sam.io.internal.text.NumberText;
import sam.io.internal.text.TextFile;

/** The CSV file of one fleet's correlation matrices, one under another: year, age, and a column for each age. */
public final class CorrelationFile {
    /** Covers the arithmetic that turned covariances into correlations. */
    private static final double ROUNDING = 1e-10;

    private final TextFile file;
    private final HeadedTable table;
    private final Range ages;
    private final int yearColumn;
    private final int ageColumn;
    private final List<Integer> valueColumns = new ArrayList<>();

    private CorrelationFile(TextFile file, Fleet fleet) {
        this.file = file;
        this.table = new HeadedTable(file, "year");
        this.ages = fleet.ages();
        String expected = "year, age, and the ages " + ages + " of " + TextFile.quote(fleet.name()) + " in order";
        this.yearColumn = table.column("year", expected);
        this.ageColumn = table.column("age", expected);
        for (int j = 0; j < table.header().size(); j++) {
            if (j != yearColumn && j != ageColumn) {
                if (Headings.age(table.header().get(j).replaceFirst("^\\p{L}++[ ._]?", ""))
                                .orElse(-1)
                        != ages.first() + valueColumns.size()) {
                    throw table.headerError(
                            "the column " + TextFile.quote(table.header().get(j))
                                    + " is out of place; the columns must be " + expected);
                }
                valueColumns.add(j);
            }
        }
        if (valueColumns.size() != ages.size()) {
            throw table.headerError(
                    "there are columns for " + valueColumns.size() + " ages; the columns must be " + expected);
        }
    }

    public static Map<Integer, Matrix> read(TextFile file, Fleet fleet) {
        if (fleet.kind() == Fleet.Kind.INDEX) {
            throw file.error(
                    TextFile.quote(fleet.name()) + " is an aggregated index, and has no correlation between ages");
        }
        return new CorrelationFile(file, fleet).matrices(fleet.years());
    }

    public static String text(Fleet fleet) {
        Range ages = fleet.ages();
        StringBuilder text = new StringBuilder("year,age");
        ages.forEach(age -> text.append(',').append(age));
        fleet.correlations().forEach((year, matrix) -> {
            if (matrix.rows() != ages.size() || matrix.columns() != ages.size()) {
                throw new InputException(
                        "the correlation matrix of " + fleet.name() + " in " + year + " does not fit its ages " + ages);
            }
            for (int i = 0; fleet.years().contains(year) && i < ages.size(); i++) {
                text.append('\n').append(year).append(',').append(ages.first() + i);
                for (int j = 0; j < ages.size(); j++) {
                    text.append(',').append(NumberText.of(matrix.get(i, j)));
                }
            }
        });
        return text.append('\n').toString();
    }

    private Map<Integer, Matrix> matrices(Range years) {
        Map<Integer, Map<Integer, HeadedTable.Row>> byYear = new TreeMap<>();
        for (HeadedTable.Row row : table.rows()) {
            int year = table.whole(row, yearColumn);
            int age = table.whole(row, ageColumn);
            if (!years.contains(year) || !ages.contains(age)) {
                throw file.error(
                        row.line(),
                        "year " + year + " and age " + age + " are outside the fleet's years " + years + " and ages "
                                + ages);
            }
            HeadedTable.Row earlier =
                    byYear.computeIfAbsent(year, key -> new TreeMap<>()).put(age, row);
            if (earlier != null) {
                throw file.error(
                        row.line(), "year " + year + " and age " + age + " are also on line " + earlier.line());
            }
        }
        Map<Integer, Matrix> matrices = new TreeMap<>();
        byYear.forEach((year, rows) -> matrices.put(year, matrix(year, List.copyOf(rows.values()))));
        table.finish();
        return Collections.unmodifiableMap(matrices);
    }

    private Matrix matrix(int year, List<HeadedTable.Row> rows) {
        int size = ages.size();
        if (rows.size() < size) {
            throw file.error(
                    rows.get(0).line(),
                    "the matrix of " + year + " has " + rows.size() + " rows, but ages " + ages + " need " + size);
        }
        Matrix given = Matrix.of(size, size, (i, j) -> table.number(rows.get(i), valueColumns.get(j)));
        Matrix matrix = Matrix.of(
                size,
                size,
                (i, j) -> entry(
                        given,
                        Math.max(i, j),
                        Math.min(i, j),
                        year,
                        rows.get(Math.max(i, j)).line()));
        int failed = firstWithoutVariance(matrix);
        if (failed >= 0) {
            throw file.error(
                    rows.get(failed).line(),
                    "the matrix of " + year + " is not positive definite: the correlations of ages " + ages.first()
                            + " to " + (ages.first() + failed)
                            + " cannot all hold; if they were rounded, give more digits");
        }
        return matrix;
    }

    /** An entry on or below the diagonal. Either it or its mirror image may be left empty. */
    private double entry(Matrix given, int i, int j, int year, int line) {
        double value = Double.isNaN(given.get(i, j)) ? given.get(j, i) : given.get(i, j);
        String fault = "";
        if (Double.isNaN(value)) {
            fault = "missing; leave out a year whose correlations are to be estimated";
        } else if (i == j && Math.abs(value - 1) > ROUNDING) {
            fault = NumberText.of(value) + ", not 1; give correlations, not covariances";
        } else if (i != j && Math.abs(value) >= 1) {
            fault = NumberText.of(value) + ", but must lie between -1 and 1";
        } else if (Math.abs(value - given.get(j, i)) > ROUNDING) {
            fault = NumberText.of(value) + " below the diagonal, but " + NumberText.of(given.get(j, i)) + " above it";
        }
        if (!fault.isEmpty()) {
            throw file.error(
                    line,
                    "the correlation of ages " + (ages.first() + i) + " and " + (ages.first() + j) + " in " + year
                            + " is " + fault);
        }
        return i == j ? 1 : value;
    }

    /** The first row that Gaussian elimination leaves with no variance of its own, or -1. */
    private static int firstWithoutVariance(Matrix matrix) {
        double[][] rest = matrix.toArray();
        for (int k = 0; k < rest.length; k++) {
            if (rest[k][k] <= ROUNDING) {
                return k;
            }
            for (int i = k + 1; i < rest.length; i++) {
                for (int j = k + 1; j <= i; j++) {
                    rest[i][j] -= rest[i][k] * rest[j][k] / rest[k][k];
                }
            }
        }
        return -1;
    }
}
