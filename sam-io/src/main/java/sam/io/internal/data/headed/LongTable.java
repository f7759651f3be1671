package sam.io.internal.data.headed;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.data.Fleet;
import sam.io.internal.data.Cells;
import sam.io.internal.data.DataLines;
import sam.io.internal.data.Headings;
import sam.io.internal.data.Limits;
import sam.io.internal.data.Problems;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** Reads a table with a row for each value, and the columns year, age and value, with or without fleet. */
final class LongTable {
    private static final int LONGEST_TITLE = 20;
    private static final String COLUMNS = "year, fleet, age and value";

    private LongTable() {}

    /** The index of the header among the file's filled lines, or -1. */
    static int headerIndex(TextFile file) {
        List<Line> lines = DataLines.filled(file);
        int found = -1;
        for (int i = 0; i < Math.min(LONGEST_TITLE, lines.size()); i++) {
            List<String> names = HeadedLines.names(lines.get(i));
            if (Stream.of("year", "age", "value").allMatch(name -> Headings.find(names, name) >= 0)) {
                found = i;
            }
        }
        return found;
    }

    /**
     * Each fleet's values, in the order of their first rows. With no column of fleets there is one, with no name.
     *
     * @param isSurvey tells by a fleet's name whether its values are divided by the effort
     */
    static List<Series> read(TextFile file, Predicate<String> isSurvey, List<String> warnings) {
        List<Line> lines = HeadedLines.withoutNotes(lines(file, warnings));
        HeadedLines.warnOfNotes(file, lines, warnings);
        HeadedTable table = new HeadedTable(file, lines, false);
        int yearColumn = table.column("year", COLUMNS);
        int ageColumn = table.column("age", COLUMNS);
        int valueColumn = table.column("value", COLUMNS);
        int fleetColumn = table.optionalColumn(table.optionalColumn("fleet") < 0 ? "survey" : "fleet");
        SurveyColumns extra = new SurveyColumns(table);
        List<Integer> known = List.of(yearColumn, ageColumn, valueColumn, fleetColumn);
        table.warnOfIgnored(
                IntStream.range(0, table.header().size())
                        .filter(j -> !known.contains(j) && !extra.includes(j))
                        .boxed()
                        .toList(),
                "year, fleet, age, value, time or effort",
                warnings);
        if (fleetColumn >= 0) {
            limitFleets(table, fleetColumn);
        }
        Map<String, Series> fleets = new LinkedHashMap<>();
        Problems problems = new Problems();
        for (HeadedTable.Row row : table.rows()) {
            String name = fleetColumn < 0 ? "" : table.text(row, fleetColumn);
            problems.check(() -> {
                if (fleetColumn >= 0 && name.isEmpty()) {
                    throw table.error(row, "the row names no fleet");
                }
                int year = table.whole(row, yearColumn);
                String cell = row.cells().get(ageColumn);
                int age = Cells.isMissing(cell) || cell.equals("-1")
                        ? Fleet.NO_AGE
                        : Headings.age(cell).orElseGet(() -> table.whole(row, ageColumn));
                Series series = fleets.computeIfAbsent(name, _name -> new Series(file, name, year, age, row.line()));
                extra.add(series, row, year, age, valueColumn, isSurvey.test(name));
                if (Headings.isPlusGroup(cell)) {
                    series.markPlus(age, row.line());
                }
            });
        }
        problems.check(table::finish);
        Map<String, String> spellings = new HashMap<>();
        fleets.forEach((name, series) -> {
            String other = spellings.put(name.toLowerCase(Locale.ROOT).replaceAll("\\s|[.,;:]$", ""), name);
            if (other != null) {
                problems.add(series.error("the fleets " + TextFile.quote(other) + " and " + TextFile.quote(name)
                        + " differ only in letter case, spaces or a last mark; spell one fleet in one way"));
            }
        });
        problems.throwIfAny();
        if (fleets.values().stream().mapToLong(Series::size).sum() > Limits.VALUES) {
            throw file.error("the fleets' years and ages span more values than the limit of " + Limits.VALUES);
        }
        return List.copyOf(fleets.values());
    }

    /**
     * The lines from the header on. A fleet's name may start with #. At the start of a line, where # also turns a row into
     * a comment, it must be quoted or stand before a digit.
     */
    private static List<Line> lines(TextFile file, List<String> warnings) {
        List<Line> filled = DataLines.filled(file);
        Line header = filled.get(headerIndex(file));
        List<String> names = HeadedLines.names(header);
        int fleet = Headings.find(names, "fleet", "survey");
        int year = Headings.find(names, "year");
        TreeMap<Integer, Line> lines = new TreeMap<>();
        filled.forEach(line -> lines.put(line.number(), line));
        Set<String> comments = new HashSet<>();
        for (Line raw : file.lines().subList(header.number(), file.lines().size())) {
            Line line = lines.getOrDefault(raw.number(), raw);
            List<String> cells =
                    fleet < 0 || line.text().indexOf('#') < 0 ? List.of() : HeadedLines.uncut(line, header);
            if (cells.size() != names.size()
                    || !cells.get(fleet).startsWith("#")
                    || cells.get(fleet).matches("#N/A|#\\S+[!?]")
                    || String.join("", cells.subList(0, fleet)).contains("#")
                    || !Cells.isWhole(cells.get(year))) {
                continue;
            }
            if (fleet > 0 || line.text().matches("\\s*(?:\"#|#\\d+\\s*[^\\d\\s,;]).*")) {
                lines.put(line.number(), HeadedLines.withHashKept(line));
            } else if (comments.add(cells.get(fleet))) {
                warnings.add(file.place(line.number()) + ": the rows of " + TextFile.quote(cells.get(fleet))
                        + " were taken as comments; if that is a fleet's name, put it in quotes");
            }
        }
        return List.copyOf(lines.tailMap(header.number()).values());
    }

    /** Comes before the values are read, which takes far longer. */
    private static void limitFleets(HeadedTable table, int column) {
        Set<String> names = new HashSet<>();
        for (HeadedTable.Row row : table.rows()) {
            if (names.add(table.text(row, column)) && names.size() > Limits.FLEETS) {
                throw table.error(row, "there are more fleets than the limit of " + Limits.FLEETS);
            }
        }
    }
}
