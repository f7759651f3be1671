package sam.io.internal.data.lowestoft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.io.internal.data.Cells;
import sam.io.internal.data.DataLines;
import sam.io.internal.data.FleetNames;
import sam.io.internal.data.Headings;
import sam.io.internal.data.Limits;
import sam.io.internal.data.NumberReader;
import sam.io.internal.data.RAttributes;
import sam.io.internal.data.SourceSurvey;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/**
 * Reads a Lowestoft survey file: a title, a code, then for each survey a name, the years, four numbers of which the
 * last two are the times, the ages, and a row for each year that starts with the effort.
 */
public final class LowestoftSurveys {
    private static final int LONGEST_TITLE = 4;
    private static final int CODE_OF_NO_SURVEYS = 100;

    private final TextFile file;
    private final LowestoftLines lines;
    private final NumberReader numbers;
    private final List<String> warnings;

    private LowestoftSurveys(TextFile file, List<String> warnings) {
        this.file = file;
        this.lines = new LowestoftLines(file);
        this.numbers = new NumberReader(file);
        this.warnings = warnings;
    }

    /** The surveys in file order, under the file's names, which need not be unique. */
    public static List<SourceSurvey> read(TextFile file, List<String> warnings) {
        RAttributes.refuse(file);
        return new LowestoftSurveys(file, warnings).surveys();
    }

    private List<SourceSurvey> surveys() {
        Line code = code();
        long announced = Cells.whole(DataLines.header(code).get(0)) - CODE_OF_NO_SURVEYS;
        List<SourceSurvey> surveys = new ArrayList<>();
        while (lines.has(0)) {
            Line name = name();
            if (isRow(name)) {
                Fleet last = surveys.isEmpty()
                        ? null
                        : surveys.get(surveys.size() - 1).fleet();
                throw file.error(
                        name.number(),
                        "expected a survey's name, but found numbers"
                                + (last == null
                                        ? ""
                                        : "; survey " + TextFile.quote(last.name())
                                                + " may have more rows than its years " + last.years()));
            }
            if (surveys.size() == Limits.FLEETS) {
                throw file.error(name.number(), "there are more surveys than the limit of " + Limits.FLEETS);
            }
            String title = FleetNames.read(name.text());
            if (file.isGuessed(title)) {
                warnings.add(file.place(name.number())
                        + ": the file is not UTF-8, so a survey's name was read as Windows-1252: "
                        + TextFile.quote(title) + "; if that is wrong, save the file as UTF-8");
            }
            surveys.add(survey(title));
            lines.skipNotes(warnings);
        }
        numbers.finish();
        if (surveys.isEmpty() && announced != 0) {
            throw file.error(code.number(), "no survey follows the title and the code");
        }
        if (announced > surveys.size() && announced < CODE_OF_NO_SURVEYS) {
            warnings.add(file.place(code.number()) + ": the code announces " + announced
                    + " surveys, but the file holds " + surveys.size());
        }
        return surveys;
    }

    /** The line above a survey's years, though it may start with # as a comment does, or follow notes. */
    private Line name() {
        Optional<Line> comment = DataLines.commentAbove(file, lines.peek(0));
        if (comment.isPresent() && startsSurvey(0)) {
            return comment.get();
        }
        int notes = 0;
        while (lines.has(notes + 1)
                && LowestoftLines.isNote(lines.peek(notes))
                && LowestoftLines.isNote(lines.peek(notes + 1))) {
            notes++;
        }
        if (notes > 0 && startsSurvey(notes + 1)) {
            warnings.add(file.place(lines.peek(0).number()) + ": the text before the name "
                    + TextFile.quote(lines.peek(notes).text()) + " was ignored");
            lines.skip(notes);
        }
        return lines.next("a survey's name");
    }

    /** The line after the title, which may be blank or take several lines. */
    private Line code() {
        for (int i = 0; i < LONGEST_TITLE && lines.has(i); i++) {
            Line line = lines.peek(i);
            List<String> cells = DataLines.header(line);
            boolean alone = cells.size() == 1 || (cells.get(0).length() == 3 && !Cells.isNumber(cells.get(1)));
            if (line.number() > 1 && Cells.isWhole(cells.get(0)) && alone) {
                lines.skip(i + 1);
                return line;
            }
        }
        throw file.error(
                lines.peek(0).number(),
                "this is not a Lowestoft survey file, which starts with a title and then a code such as 102");
    }

    private SourceSurvey survey(String name) {
        String survey = "survey " + TextFile.quote(name);
        boolean commas = lines.has(0) && LowestoftLines.hasCommas(lines.peek(0));
        Range years = lines.years(" of " + survey);
        double time = time(lines.next("the times of " + survey), survey, commas);
        Range ages = lines.ages(" of " + survey);
        Line ageLine = lines.peek(-1);
        boolean plus = DataLines.header(ageLine).stream().limit(2).anyMatch(Headings::isPlusGroup);
        List<Line> rows = new ArrayList<>();
        while (rows.size() < years.size()) {
            if (!lines.has(0) || atNextSurvey()) {
                throw file.error(
                        lines.has(0) ? lines.peek(0).number() : file.lines().size(),
                        survey + " ends after " + rows.size() + " rows, but its years " + years + " need "
                                + years.size());
            }
            rows.add(lines.next("a row"));
        }
        String meaning =
                "the effort and " + (ages.first() == Fleet.NO_AGE ? "the index" : "ages " + ages) + " of " + survey;
        double[][] values = RowBlock.read(
                file, rows, new RowBlock.Shape(years.first(), ages.size() + 1, meaning, commas), numbers, warnings);
        for (int i = 0; i < values.length; i++) {
            divideByEffort(values[i], rows.get(i), survey);
        }
        Fleet fleet = Fleet.survey(
                name, new Table(years, ages, Matrix.of(years.size(), ages.size(), (i, j) -> values[i][j + 1])), time);
        return new SourceSurvey(fleet, plus ? Optional.of(file.place(ageLine.number())) : Optional.empty());
    }

    private void divideByEffort(double[] row, Line line, String survey) {
        double effort = row[0];
        if (!(effort > 0) && Arrays.stream(row).anyMatch(value -> value > 0)) {
            warnings.add(file.place(line.number()) + ": " + survey
                    + " has values but no effort in this row, so they were taken as missing");
        }
        for (int j = 1; j < row.length; j++) {
            row[j] = effort > 0 && row[j] >= 0 ? row[j] / effort : Double.NaN;
            if (Double.isInfinite(row[j])) {
                throw file.error(line.number(), "the effort of " + survey + " is too small to divide by");
            }
        }
    }

    private double time(Line line, String survey, boolean commas) {
        List<String> cells = Cells.words(Cells.content(line.text()), commas ? " \t;," : " \t;");
        if (cells.size() < 4) {
            cells = DataLines.header(line);
        }
        if (cells.stream().takeWhile(Cells::isNumber).count() != 4) {
            throw file.error(
                    line.number(),
                    "expected four numbers, the last two being the times of " + survey + ", but found "
                            + TextFile.quote(line.text()));
        }
        double start = NumberReader.parse(cells.get(2));
        double end = NumberReader.parse(cells.get(3));
        if (!(start >= 0 && start <= end && end <= 1)) {
            throw file.error(
                    line.number(),
                    "the times of " + survey + " must be fractions of the year from 0 to 1, the start first, but are "
                            + start + " and " + end);
        }
        return (start + end) / 2;
    }

    private boolean atNextSurvey() {
        return startsSurvey(isRow(lines.peek(0)) ? 0 : 1)
                && (!isRow(lines.peek(0))
                        || DataLines.commentAbove(file, lines.peek(0)).isPresent());
    }

    /** Whether the years and the times of a survey stand this many lines ahead. */
    private boolean startsSurvey(int ahead) {
        return lines.has(ahead + 1)
                && DataLines.startsWithWholes(lines.peek(ahead), 2)
                && DataLines.header(lines.peek(ahead)).stream()
                                .takeWhile(Cells::isNumber)
                                .count()
                        == 2
                && DataLines.header(lines.peek(ahead + 1)).size() >= 4;
    }

    private static boolean isRow(Line line) {
        List<String> cells = DataLines.header(line);
        return cells.size() > 1 && cells.stream().allMatch(Cells::isValue);
    }

    /** Whether a code such as 102 stands alone near the top. */
    public static boolean hasCode(TextFile file) {
        return DataLines.filled(file).stream()
                .limit(4)
                .map(DataLines::header)
                .anyMatch(cells -> cells.size() == 1 && cells.get(0).matches("[123]\\d\\d"));
    }
}
