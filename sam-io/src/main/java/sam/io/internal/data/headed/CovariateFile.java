package sam.io.internal.data.headed;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import sam.api.InputException;
import sam.api.data.Covariate;
import sam.io.internal.data.Cells;
import sam.io.internal.text.CsvText;
import sam.io.internal.text.TextFile;

/** The CSV file of covariates: a column of years, and a column for each covariate. */
public final class CovariateFile {
    private static final String YEAR = "year";

    private CovariateFile() {}

    public static List<Covariate> read(TextFile file) {
        HeadedTable table = new HeadedTable(file, YEAR);
        int yearColumn = table.column(YEAR, "year, and each covariate, as in year,temperature");
        Map<Integer, HeadedTable.Row> rows = new LinkedHashMap<>();
        for (HeadedTable.Row row : table.rows()) {
            int year = table.whole(row, yearColumn);
            HeadedTable.Row earlier = rows.put(year, row);
            if (earlier != null) {
                throw file.error(
                        row.line(),
                        "the year " + year + " is also on line " + earlier.line() + "; give one row for each year");
            }
        }
        Map<String, Covariate> covariates = new LinkedHashMap<>();
        for (int j = 0; j < table.header().size(); j++) {
            if (j != yearColumn && !holdsNotes(table, j)) {
                Covariate covariate = covariate(table, rows, j);
                if (covariate.name().isEmpty()) {
                    if (!covariate.byYear().isEmpty()) {
                        throw table.headerError("a column has values but no name");
                    }
                } else if (covariates.put(covariate.name(), covariate) != null) {
                    throw table.headerError("two columns are named " + TextFile.quote(covariate.name()));
                }
            }
        }
        if (covariates.isEmpty()) {
            throw table.headerError("there is no column of numbers besides the year");
        }
        table.finish();
        return List.copyOf(covariates.values());
    }

    /** Whether the column has text, and nothing that even starts as a number. */
    private static boolean holdsNotes(HeadedTable table, int column) {
        List<String> cells = table.rows().stream()
                .map(row -> row.cells().get(column))
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
        return !cells.isEmpty() && cells.stream().allMatch(cell -> Character.isLetter(cell.codePointAt(0)));
    }

    private static Covariate covariate(HeadedTable table, Map<Integer, HeadedTable.Row> rows, int column) {
        Map<Integer, Double> values = new HashMap<>();
        rows.forEach((year, row) -> {
            double value = table.measured(row, column);
            if (!Double.isNaN(value)) {
                values.put(year, value);
            }
        });
        return new Covariate(CsvText.unguarded(table.header().get(column)), values);
    }

    public static String text(List<Covariate> covariates) {
        StringBuilder text = new StringBuilder(YEAR);
        Set<Integer> years = new TreeSet<>();
        for (Covariate covariate : covariates) {
            text.append(',').append(heading(covariate.name()));
            years.addAll(covariate.byYear().keySet());
        }
        for (int year : years) {
            text.append('\n').append(year);
            for (Covariate covariate : covariates) {
                text.append(',').append(HeadedTable.cell(covariate.byYear().getOrDefault(year, Double.NaN)));
            }
        }
        return CsvText.marked(text.append('\n').toString());
    }

    private static String heading(String name) {
        if (name.isEmpty()
                || !name.strip().equals(name)
                || name.equalsIgnoreCase(YEAR)
                || !TextFile.fitsOnALine(name)) {
            throw new InputException("the covariate name " + TextFile.quote(name)
                    + " cannot be written: it is blank or 'year', has spaces around it, or holds a control character");
        }
        return CsvText.cell(name);
    }
}
