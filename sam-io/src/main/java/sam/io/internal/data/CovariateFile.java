package sam.io.internal.data;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import sam.api.InputException;
import sam.api.data.Covariate;
import sam.io.internal.text.CsvText;
import sam.io.internal.text.NumberText;
import sam.io.internal.text.TextFile;

/** The CSV file of covariates: a column of years, and a column for each covariate. */
final class CovariateFile {
    private static final String YEAR = "year";
    /** What climate series have for a missing value, such as -99.9 and -999. */
    private static final Pattern MISSING_CODE = Pattern.compile("-99(?:9++(?:[.,]9*+0*+)?|[.,]9++0*+)");
    /** A name that a spreadsheet would run, or one that looks guarded against that. It is written after an apostrophe. */
    private static final Pattern FORMULA = Pattern.compile("'*+[-=+@].*");

    private CovariateFile() {}

    static List<Covariate> read(TextFile file) {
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
                Covariate covariate = covariate(file, table, rows, j);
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

    private static Covariate covariate(
            TextFile file, HeadedTable table, Map<Integer, HeadedTable.Row> rows, int column) {
        Map<Integer, Double> values = new HashMap<>();
        rows.forEach((year, row) -> {
            String cell = row.cells().get(column);
            if (MISSING_CODE.matcher(cell).matches()) {
                throw file.error(
                        row.line(),
                        TextFile.quote(cell) + " looks like a code for a missing value; write NA, or " + cell
                                + "e0 if it is the value");
            }
            double value = table.number(row, column);
            if (!Double.isNaN(value)) {
                values.put(year, value);
            }
        });
        String name = table.header().get(column);
        return new Covariate(
                name.startsWith("'") && FORMULA.matcher(name).matches() ? name.substring(1) : name, values);
    }

    static String text(List<Covariate> covariates) {
        StringBuilder text = new StringBuilder(YEAR);
        Set<Integer> years = new TreeSet<>();
        for (Covariate covariate : covariates) {
            text.append(',').append(heading(covariate.name()));
            years.addAll(covariate.byYear().keySet());
        }
        for (int year : years) {
            text.append('\n').append(year);
            for (Covariate covariate : covariates) {
                Double value = covariate.byYear().get(year);
                String cell = value == null ? "NA" : NumberText.of(value);
                text.append(',').append(cell).append(MISSING_CODE.matcher(cell).matches() ? "e0" : "");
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
        String guarded = FORMULA.matcher(name).matches() ? "'" + name : name;
        return guarded.matches("[\\p{L}\\d_.]++") ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
    }
}
