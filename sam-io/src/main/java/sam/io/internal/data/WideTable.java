package sam.io.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sam.api.data.Fleet;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** Reads a table with a header, a row for each year and a column for each age. */
final class WideTable {
    private static final int LONGEST_TITLE = 20;
    private static final int FIRST_CALENDAR_YEAR = 1000;

    private WideTable() {}

    /**
     * The index of the header among the file's filled lines, or -1.
     *
     * @param unnamed whether the column of years may have any heading, or none
     */
    static int headerIndex(TextFile file, boolean unnamed) {
        List<Line> lines = HeadedTable.filled(file);
        for (int i = 0; i < LONGEST_TITLE && i + 1 < lines.size(); i++) {
            List<String> names = HeadedTable.names(lines.get(i));
            List<String> next = DataLines.header(lines.get(i + 1));
            boolean values =
                    !next.isEmpty() && Cells.isWhole(next.get(0)) && (next.size() == 1 || Cells.isValue(next.get(1)));
            boolean hasAges = names.stream().anyMatch(name -> Headings.age(name).isPresent());
            boolean calendar = values && Cells.whole(next.get(0)) >= FIRST_CALENDAR_YEAR;
            if (names.size() > 1 && names.stream().anyMatch(Headings::isYear)) {
                boolean nextIsHeader =
                        HeadedTable.names(lines.get(i + 1)).stream().anyMatch(Headings::isYear);
                if (unnamed ? !nextIsHeader && (values || hasAges) : calendar) {
                    return i;
                }
            } else if (calendar) {
                return unnamed && hasAges ? i : -1;
            }
        }
        return -1;
    }

    /**
     * Reads the table.
     *
     * @param survey whether it may have the columns time and effort, and one column of an index in place of ages
     */
    static Series read(TextFile file, int headerIndex, boolean survey, List<String> warnings) {
        List<Line> lines = HeadedTable.filled(file);
        boolean named = HeadedTable.names(lines.get(headerIndex)).stream().anyMatch(Headings::isYear);
        int end = lines.size();
        while (end > headerIndex + 2 && isNote(lines.get(end - 1))) {
            end--;
        }
        if (end < lines.size()) {
            warnings.add(
                    file.place(lines.get(end).number()) + ": the lines from here on have no year, and were ignored");
        }
        HeadedTable table = new HeadedTable(file, lines.subList(headerIndex, end), !named);
        List<String> header = table.header();
        int yearColumn = IntStream.range(0, header.size())
                .filter(j -> Headings.isYear(header.get(j)))
                .findFirst()
                .orElse(0);
        SurveyColumns extra = new SurveyColumns(table);
        List<Integer> others = IntStream.range(0, header.size())
                .filter(j -> j != yearColumn && !(survey && extra.includes(j)))
                .boxed()
                .toList();
        NavigableMap<Integer, Integer> columns = ageColumns(table, others, survey, warnings);
        HeadedTable.Row first = table.rows().get(0);
        Series series = new Series(file, "", table.whole(first, yearColumn), columns.firstKey(), first.line());
        columns.forEach((age, column) -> {
            if (Headings.isPlusGroup(header.get(column))) {
                series.markPlus(age, table.headerLine());
            }
        });
        Problems problems = new Problems();
        for (HeadedTable.Row row : table.rows()) {
            problems.check(() -> {
                int year = table.whole(row, yearColumn);
                columns.forEach((age, column) -> {
                    if (survey) {
                        extra.add(series, row, year, age, column, true);
                    } else {
                        series.add(year, age, table.number(row, column), row.line());
                    }
                });
            });
        }
        problems.check(table::finish);
        problems.throwIfAny();
        return series;
    }

    /** A note or a row of totals: it starts with a word, and has no year among its first cells. */
    private static boolean isNote(Line line) {
        List<String> cells = DataLines.header(line);
        String text = line.text().replaceFirst("^[\\s\"]++", "");
        return !cells.isEmpty()
                && text.matches("(?s)[\\p{L}*(].*")
                && !cells.get(0).matches(".*\\d{3}.*")
                && !Cells.isMissing(cells.get(0))
                && (cells.get(0).matches("(?i)totals?|sum|mean|average")
                        || cells.stream().filter(Cells::isNumber).count() * 2 < cells.size());
    }

    /** The column of each age. */
    private static NavigableMap<Integer, Integer> ageColumns(
            HeadedTable table, List<Integer> others, boolean survey, List<String> warnings) {
        NavigableMap<Integer, Integer> columns = new TreeMap<>();
        List<Integer> spare = new ArrayList<>();
        for (int column : others) {
            String heading = table.header().get(column);
            OptionalInt age = Headings.age(heading);
            if (age.isPresent()) {
                if (columns.put(age.getAsInt(), column) != null) {
                    throw table.headerError("there is more than one column for age " + age.getAsInt());
                }
            } else if (survey && others.size() == 1) {
                columns.put(Fleet.NO_AGE, column);
            } else if (Headings.mayBeAge(heading) && table.hasNumbers(column)) {
                throw table.headerError("the heading " + TextFile.quote(heading)
                        + " is not an age; write ages as 3 or 12+, with years in rows, or remove the column");
            } else {
                spare.add(column);
            }
        }
        if (columns.isEmpty()) {
            throw table.headerError("no column is headed by an age, as in year,1,2,3+");
        }
        columns.forEach((age, column) -> {
            if (age < columns.lastKey() && !columns.containsKey(age + 1)) {
                throw table.headerError("there is no column for age " + (age + 1));
            }
        });
        table.warnOfIgnored(spare, "ages", warnings);
        return columns;
    }
}
