package sam.io.internal.data.headed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.InputException;
import sam.io.internal.data.Cells;
import sam.io.internal.data.DataLines;
import sam.io.internal.data.FileName;
import sam.io.internal.data.Limits;
import sam.io.internal.text.FileLookup;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** TAF's surveytime.csv, which gives the times of surveys, and the tables that lie beside it. */
public final class SurveyTimes {

    private SurveyTimes() {}

    /** The times in the surveytime.csv beside a table; none if there is no such file. */
    static Map<String, Double> near(Path table) {
        return beside(table, FileName.SURVEY_TIMES).map(SurveyTimes::read).orElse(Map.of());
    }

    /** The tables that TAF names survey_NAME, less its estimates and its copies with all ages. */
    public static List<Path> tafTables(Path folder) {
        return FileLookup.list(folder).stream()
                .filter(each -> FileName.of(each).isSpreadsheet()
                        && FileName.base(each).matches("(?i)survey_.+(?<!_est|_full)"))
                .toList();
    }

    /** A column for each survey, with its time, or with its start and end. */
    static Map<String, Double> read(Path path) {
        TextFile file = TextFile.read(path);
        List<Line> lines = new ArrayList<>(DataLines.filled(file));
        if (DataLines.header(lines.get(0)).stream().allMatch(Cells::isValue)) {
            // The first name starts with #.
            DataLines.commentAbove(file, lines.get(0)).ifPresent(names -> lines.add(0, names));
        }
        int header = 0;
        while (header + 1 < lines.size()
                && DataLines.header(lines.get(header + 1)).stream().noneMatch(Cells::isNumber)) {
            header++;
        }
        List<Line> headed =
                HeadedLines.withoutNotes(lines.subList(header + 1 < lines.size() ? header : 0, lines.size()));
        HeadedTable table = new HeadedTable(file, asOneColumn(headed).orElse(headed), false);
        List<HeadedTable.Row> rows = table.rows();
        if (rows.size() > 2 || table.header().size() > Limits.FLEETS) {
            throw table.headerError("expected a column for each survey, up to the limit of " + Limits.FLEETS
                    + ", and two rows: the start and the end");
        }
        HeadedTable.Row last = rows.get(rows.size() - 1);
        Map<String, Double> times = new LinkedHashMap<>();
        for (int j = 0; j < table.header().size(); j++) {
            String name = table.header().get(j);
            if (!table.hasNumbers(j)
                    && !Cells.isMissing(last.cells().get(j))
                    && tableOf(path, name).isEmpty()) {
                continue;
            }
            double start = table.number(rows.get(0), j);
            double end = table.number(last, j);
            if (!(start >= 0 && start <= end && end <= 1)) {
                throw table.error(
                        last,
                        "the times of survey " + TextFile.quote(name)
                                + " must be fractions of the year from 0 to 1, the start first");
            }
            if (times.put(name, (start + end) / 2) != null) {
                throw table.headerError("there is more than one column " + TextFile.quote(name));
            }
        }
        table.finish();
        return times;
    }

    /** With one survey nothing shows the separator, so its name may hold spaces, and empty cells may end the lines. */
    private static Optional<List<Line>> asOneColumn(List<Line> lines) {
        String name = withoutEmptyCells(lines.get(0).text());
        List<Line> column = new ArrayList<>(
                List.of(new Line(lines.get(0).number(), name.matches("#?[^\"#]*") ? '"' + name + '"' : name)));
        for (Line line : lines.subList(1, lines.size())) {
            String cell = withoutEmptyCells(Cells.content(line.text()).replace("\"", ""));
            if (!Cells.isValue(cell)) {
                return Optional.empty();
            }
            column.add(new Line(line.number(), cell));
        }
        return name.matches("\".*\"|[^;,\t]*") ? Optional.of(column) : Optional.empty();
    }

    private static String withoutEmptyCells(String line) {
        int end = line.length();
        while (end > 0 && " \t;,".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        return line.substring(0, end).strip();
    }

    /** The table of a survey that the file of times lists. */
    static Optional<Path> tableOf(Path times, String survey) {
        return beside(times, "survey_" + survey).or(() -> beside(times, survey));
    }

    private static Optional<Path> beside(Path path, String base) {
        List<Path> found = FileLookup.list(path.resolveSibling("")).stream()
                .filter(each -> FileName.of(each).isSpreadsheet() && FileLookup.same(FileName.base(each), base))
                .toList();
        if (found.size() > 1) {
            throw new InputException(
                    "both " + found.get(0) + " and " + found.get(1) + " could be meant; move one away");
        }
        return found.stream().findFirst();
    }
}
