package sam.io.internal.data.headed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.io.internal.data.DataLines;
import sam.io.internal.data.FileName;
import sam.io.internal.data.Limits;
import sam.io.internal.data.Problems;
import sam.io.internal.data.RAttributes;
import sam.io.internal.data.SourceSurvey;
import sam.io.internal.text.FileLookup;
import sam.io.internal.text.TextFile;

/** Reads surveys from a headed table, or from the tables that TAF's surveytime.csv lists. */
public final class HeadedSurveys {

    private HeadedSurveys() {}

    /** Empty if the file has no header, and need not have one. */
    public static Optional<List<SourceSurvey>> read(TextFile file, List<String> warnings) {
        Optional<List<Series>> headed = headed(file, warnings);
        if (headed.isEmpty() && FileName.of(file.path()).isSpreadsheet()) {
            throw file.error(
                    DataLines.filled(file).get(0).number(),
                    "expected the columns year, fleet, age, value and time, or one survey under a header such as year,1,2,3");
        }
        return headed.map(all -> surveys(all, file.path(), warnings));
    }

    /** The series as surveys. A time that the table does not give is looked for in a surveytime.csv beside it. */
    static List<SourceSurvey> surveys(List<Series> all, Path path, List<String> warnings) {
        Map<String, Double> times =
                all.stream().anyMatch(series -> Double.isNaN(series.time())) ? SurveyTimes.near(path) : Map.of();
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
        int header = WideTable.headerIndex(file, FileName.of(file.path()).isSpreadsheet());
        boolean isLong = LongTable.headerIndex(file) >= 0;
        if (!isLong && header < 0) {
            return Optional.empty();
        }
        RAttributes.refuse(file);
        return Optional.of(
                isLong
                        ? LongTable.read(file, _name -> true, warnings)
                        : List.of(WideTable.read(file, header, true, warnings)));
    }

    private static SourceSurvey survey(String name, Series series, double listedTime, List<String> warnings) {
        if (Math.abs(series.time() - listedTime) > 1e-9) {
            throw series.error("the time of survey " + TextFile.quote(name) + " differs from that in "
                    + FileName.SURVEY_TIMES + ".csv");
        }
        double time = Double.isNaN(series.time()) ? listedTime : series.time();
        if (Double.isNaN(time)) {
            throw series.error("survey " + TextFile.quote(name)
                    + " has no time; give it as a fraction of the year in a column 'time', or in "
                    + FileName.SURVEY_TIMES
                    + ".csv");
        }
        return new SourceSurvey(Fleet.survey(name, series.table(warnings).observations(), time), series.plusMark());
    }

    /** The surveys that a file of times lists. */
    public static List<SourceSurvey> listed(Path path, List<String> warnings) {
        Problems problems = new Problems();
        List<SourceSurvey> surveys = new ArrayList<>();
        SurveyTimes.read(path)
                .forEach((name, time) -> problems.check(() -> {
                    Path own = SurveyTimes.tableOf(path, name)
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
        for (Path table : SurveyTimes.tafTables(path.resolveSibling(""))) {
            String base = FileName.base(table);
            if (surveys.stream()
                    .map(survey -> survey.fleet().name())
                    .noneMatch(name -> FileLookup.same(name, base) || FileLookup.same("survey_" + name, base))) {
                warnings.add(table.normalize() + " is not used, since " + path.getFileName() + " has no column for it");
            }
        }
        return surveys;
    }
}
