package sam.io.internal.data.headed;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sam.api.data.Fleet;
import sam.io.internal.data.Cells;
import sam.io.internal.data.DataLines;
import sam.io.internal.data.Headings;
import sam.io.internal.data.Problems;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** Reads a table with a header, a row for each year and a column for each age, or the other way round. */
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
        List<Line> lines = DataLines.filled(file);
        for (int i = 0; i < LONGEST_TITLE && i + 1 < lines.size(); i++) {
            List<String> names = HeadedLines.names(lines.get(i));
            List<String> next = DataLines.header(lines.get(i + 1));
            if (headsYears(names)
                    && (unnamed || names.size() > 2)
                    && (Headings.find(names, "age", "ages") >= 0 || !Cells.isYear(next.get(0)))) {
                return i;
            }
            if (isUpperHeading(lines.get(i), lines.get(i + 1))) {
                return i + 1;
            }
            boolean values =
                    !next.isEmpty() && Cells.isWhole(next.get(0)) && (next.size() == 1 || Cells.isValue(next.get(1)));
            boolean hasAges = names.stream().anyMatch(name -> Headings.age(name).isPresent());
            boolean calendar = values && Cells.whole(next.get(0)) >= FIRST_CALENDAR_YEAR;
            if (names.size() > 1 && names.stream().anyMatch(Headings::isYear)) {
                boolean nextIsHeader =
                        HeadedLines.names(lines.get(i + 1)).stream().anyMatch(Headings::isYear);
                if (unnamed ? !nextIsHeader && (values || hasAges) : calendar) {
                    return i;
                }
            } else if (calendar) {
                return unnamed && hasAges ? i : -1;
            }
        }
        return -1;
    }

    /** Whether most of the headings are years, and most of those follow one another. */
    private static boolean headsYears(List<String> names) {
        long[] years = names.stream()
                .map(Headings::year)
                .filter(year -> !year.isEmpty())
                .mapToLong(Cells::whole)
                .toArray();
        long steps = IntStream.range(1, years.length)
                .filter(j -> Math.abs(years[j] - years[j - 1]) == 1)
                .count();
        return 2 * steps >= Math.max(years.length - 1, 1) && 2 * years.length >= names.size();
    }

    /** Whether a line names the years or the ages above the empty first cell of a line that lists the others. */
    private static boolean isUpperHeading(Line upper, Line lower) {
        List<String> above = HeadedLines.names(upper);
        List<String> below = HeadedLines.names(lower);
        return above.stream().anyMatch(name -> Headings.isYear(name) || name.matches("(?i)ages?"))
                && above.stream().noneMatch(name -> Headings.age(name).isPresent() || Cells.isNumber(name))
                && below.size() > 1
                && below.get(0).isEmpty()
                && (headsYears(below)
                        || below.stream()
                                .filter(name -> !name.isEmpty())
                                .limit(1)
                                .anyMatch(name -> Headings.age(name).isPresent() || Cells.isWord(name)));
    }

    /** The table with a row for each year, whichever way the file has it. */
    private static HeadedTable byYear(TextFile file, int headerIndex, List<String> warnings) {
        List<Line> all = DataLines.filled(file);
        List<Line> lines = new ArrayList<>(all.subList(headerIndex, all.size()));
        if (headerIndex > 0 && isUpperHeading(all.get(headerIndex - 1), lines.get(0))) {
            lines.set(0, HeadedLines.joined(all.get(headerIndex - 1), lines.get(0)));
        }
        List<String> names = HeadedLines.names(lines.get(0));
        boolean agesInRows = headsYears(names);
        lines = HeadedLines.withoutNotes(lines);
        while (!agesInRows && lines.size() > 2 && isNote(lines.get(lines.size() - 1))) {
            lines = HeadedLines.withoutNotes(lines.subList(0, lines.size() - 1));
        }
        HeadedLines.warnOfNotes(file, lines, warnings);
        if (!agesInRows) {
            return new HeadedTable(
                    file,
                    HeadedLines.withEarlyRowsFilled(file, lines, warnings),
                    names.stream().noneMatch(Headings::isYear));
        }
        HeadedTable table = new HeadedTable(file, lines, Headings.find(names, "age", "ages") < 0);
        int labels = Math.max(0, Headings.find(table.header(), "age", "ages"));
        List<Integer> years = new ArrayList<>();
        List<Integer> spare = new ArrayList<>();
        for (int j = 0; j < table.header().size(); j++) {
            String heading = table.header().get(j);
            if (!Headings.year(heading).isEmpty()) {
                years.add(j);
            } else if (j > labels
                    && table.hasNumbers(j)
                    && (Cells.isMissing(heading) || heading.matches("(?s)(?:X?\\d|=).*"))) {
                throw table.headerError(
                        "the heading " + TextFile.quote(heading) + " is not a year; correct it, or remove the column");
            } else if (j != labels) {
                spare.add(j);
            }
        }
        table.warnOfIgnored(spare, "years", warnings);
        return table.transposed(labels, years);
    }

    /**
     * Reads the table.
     *
     * @param survey whether it may have the columns time and effort, and one column of an index in place of ages
     */
    static Series read(TextFile file, int headerIndex, boolean survey, List<String> warnings) {
        HeadedTable table = byYear(file, headerIndex, warnings);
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
                    throw table.headerError("there is more than one column or row for age " + age.getAsInt());
                }
            } else if (survey && others.size() == 1) {
                columns.put(Fleet.NO_AGE, column);
            } else if (Headings.mayBeAge(heading) && table.hasNumbers(column)) {
                throw table.headerError("the heading " + TextFile.quote(heading)
                        + " is not an age; write ages as 3 or 12+, or remove it with its values");
            } else {
                spare.add(column);
            }
        }
        if (columns.isEmpty()) {
            throw table.headerError("no column is headed by an age, as in year,1,2,3+");
        }
        columns.forEach((age, column) -> {
            if (age < columns.lastKey() && !columns.containsKey(age + 1)) {
                throw table.headerError("there is no column or row for age " + (age + 1));
            }
        });
        table.warnOfIgnored(spare, "ages", warnings);
        return columns;
    }
}
