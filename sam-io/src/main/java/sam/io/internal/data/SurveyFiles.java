package sam.io.internal.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.io.internal.text.FileLookup;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** Reads surveys from a Lowestoft file, from a headed table, or from the tables that TAF's surveytime.csv lists. */
final class SurveyFiles {
    static final String TIMES = "surveytime";

    private SurveyFiles() {}

    static List<SourceSurvey> read(Path path, List<String> warnings) {
        if (FileName.of(path).stem().equals(TIMES)) {
            return listed(path, warnings);
        }
        TextFile file = TextFile.read(path);
        Optional<List<Series>> headed = headed(file, warnings);
        if (headed.isEmpty() && TableFiles.isSpreadsheet(path) && !hasLowestoftCode(file)) {
            throw file.error(
                    HeadedTable.filled(file).get(0).number(),
                    "expected the columns year, fleet, age, value and time, or one survey under a header such as year,1,2,3");
        }
        return headed.map(all -> surveys(all, path, warnings)).orElseGet(() -> LowestoftSurveys.read(file, warnings));
    }

    /** The series as surveys. A time that the table does not give is looked for in a surveytime.csv beside it. */
    static List<SourceSurvey> surveys(List<Series> all, Path path, List<String> warnings) {
        Map<String, Double> times = all.stream().anyMatch(series -> Double.isNaN(series.time()))
                ? beside(path, TIMES).map(SurveyFiles::times).orElse(Map.of())
                : Map.of();
        Problems problems = new Problems();
        List<SourceSurvey> surveys = new ArrayList<>();
        for (Series series : all) {
            String name = series.name().isEmpty() ? FileName.base(path) : series.name();
            problems.check(() -> surveys.add(survey(name, series, times.getOrDefault(name, Double.NaN), warnings)));
        }
        problems.throwIfAny();
        return surveys;
    }

    private static Optional<List<Series>> headed(TextFile file, List<String> warnings) {
        int header = WideTable.headerIndex(file, TableFiles.isSpreadsheet(file.path()));
        boolean isLong = LongTable.headerIndex(file) >= 0;
        if (!isLong && (header < 0 || hasLowestoftCode(file))) {
            return Optional.empty();
        }
        for (RAttributes.Attribute attribute : RAttributes.find(file)) {
            throw RAttributes.refusal(file, attribute);
        }
        return Optional.of(
                isLong
                        ? LongTable.read(file, _name -> true, warnings)
                        : List.of(WideTable.read(file, header, true, warnings)));
    }

    /** Whether a code such as 102 stands alone near the top. */
    private static boolean hasLowestoftCode(TextFile file) {
        return HeadedTable.filled(file).stream()
                .limit(4)
                .map(DataLines::header)
                .anyMatch(cells -> cells.size() == 1 && cells.get(0).matches("[123]\\d\\d"));
    }

    private static SourceSurvey survey(String name, Series series, double listedTime, List<String> warnings) {
        if (Math.abs(series.time() - listedTime) > 1e-9) {
            throw series.error(
                    "the time of survey " + TextFile.quote(name) + " differs from that in " + TIMES + ".csv");
        }
        double time = Double.isNaN(series.time()) ? listedTime : series.time();
        if (Double.isNaN(time)) {
            throw series.error("survey " + TextFile.quote(name)
                    + " has no time; give it as a fraction of the year in a column 'time', or in " + TIMES + ".csv");
        }
        Table given = series.table(warnings).table();
        Fleet fleet = Fleet.survey(
                name,
                Table.of(
                        given.years(),
                        given.ages(),
                        (year, age) -> given.get(year, age) < 0 ? Double.NaN : given.get(year, age)),
                time);
        return new SourceSurvey(fleet, series.plusMark());
    }

    private static List<SourceSurvey> listed(Path path, List<String> warnings) {
        Problems problems = new Problems();
        List<SourceSurvey> surveys = new ArrayList<>();
        times(path)
                .forEach((name, time) -> problems.check(() -> {
                    Path own = tableOf(path, name)
                            .orElseThrow(() -> InputException.at(
                                    path.normalize().toString(),
                                    "survey " + TextFile.quote(name) + " has no table; expected "
                                            + TextFile.quote(name + ".csv") + " beside this file"));
                    TextFile file = TextFile.read(own);
                    List<Series> series = headed(file, warnings)
                            .filter(all -> all.size() == 1)
                            .orElseThrow(() -> file.error("expected one survey, under a header such as year,1,2,3"));
                    surveys.add(survey(name, series.get(0), time, warnings));
                    if (surveys.stream()
                                    .map(SourceSurvey::fleet)
                                    .mapToLong(fleet -> fleet.years().size()
                                            * (long) fleet.ages().size())
                                    .sum()
                            > Limits.VALUES) {
                        surveys.clear();
                        throw InputException.at(
                                path.normalize().toString(),
                                "the surveys hold more values than the limit of " + Limits.VALUES);
                    }
                }));
        problems.throwIfAny();
        for (Path table : tafTables(path.resolveSibling(""))) {
            String base = FileName.base(table);
            if (surveys.stream()
                    .map(survey -> survey.fleet().name())
                    .noneMatch(name -> FileLookup.same(name, base) || FileLookup.same("survey_" + name, base))) {
                warnings.add(table.normalize() + " is not used, since " + path.getFileName() + " has no column for it");
            }
        }
        return surveys;
    }

    /** The tables that TAF names survey_NAME, less its estimates and its copies with all ages. */
    static List<Path> tafTables(Path folder) {
        return FileLookup.list(folder).stream()
                .filter(each ->
                        TableFiles.isSpreadsheet(each) && FileName.base(each).matches("(?i)survey_.+(?<!_est|_full)"))
                .toList();
    }

    /** A column for each survey, with its time, or with its start and end. */
    private static Map<String, Double> times(Path path) {
        TextFile file = TextFile.read(path);
        List<Line> lines = HeadedTable.filled(file);
        int header = 0;
        while (header + 1 < lines.size()
                && DataLines.header(lines.get(header + 1)).stream().noneMatch(Cells::isNumber)) {
            header++;
        }
        List<Line> headed = lines.subList(header + 1 < lines.size() ? header : 0, lines.size());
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
                List.of(new Line(lines.get(0).number(), name.matches("[^\"#]*") ? '"' + name + '"' : name)));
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

    private static Optional<Path> tableOf(Path times, String survey) {
        return beside(times, "survey_" + survey).or(() -> beside(times, survey));
    }

    private static Optional<Path> beside(Path path, String base) {
        List<Path> found = FileLookup.list(path.resolveSibling("")).stream()
                .filter(each -> TableFiles.isSpreadsheet(each) && FileLookup.same(FileName.base(each), base))
                .toList();
        if (found.size() > 1) {
            throw new InputException(
                    "both " + found.get(0) + " and " + found.get(1) + " could be meant; move one away");
        }
        return found.stream().findFirst();
    }
}
