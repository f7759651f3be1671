package sam.io.internal.data.lowestoft;

import java.util.List;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.io.internal.data.Cells;
import sam.io.internal.data.DataLines;
import sam.io.internal.data.Limits;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** Steps through the lines of a Lowestoft file that are neither blank nor comments, and reads its header lines. */
final class LowestoftLines {

    private final TextFile file;
    private final List<Line> lines;
    private int position;

    LowestoftLines(TextFile file) {
        this.file = file;
        this.lines = DataLines.filled(file);
    }

    TextFile file() {
        return file;
    }

    /** Whether there is a line this many places after the next. */
    boolean has(int ahead) {
        return position + ahead < lines.size();
    }

    Line peek(int ahead) {
        return lines.get(position + ahead);
    }

    void skip(int count) {
        position += count;
    }

    Line next(String expected) {
        if (!has(0)) {
            throw file.error(file.lines().size(), "the file ends before " + expected);
        }
        return lines.get(position++);
    }

    /** Whether commas separate the cells, judged by a line that holds the years. */
    static boolean hasCommas(Line years) {
        List<String> words = Cells.words(Cells.content(years.text()), " \t;");
        return words.get(0).contains(",") || (words.size() > 1 && words.get(1).equals(","));
    }

    /**
     * Reads the first and last year.
     *
     * @param owner such as {@code " of survey 'IBTS'"}, for messages; may be empty
     */
    Range years(String owner) {
        Line line = next("the years" + owner);
        return range(line, DataLines.header(line), "year", owner, Limits.LAST_YEAR, Limits.YEARS);
    }

    /** Reads the first and last age, which are both -1 for an aggregated index. */
    Range ages(String owner) {
        Line line = next("the ages" + owner);
        List<String> cells = DataLines.header(line).stream()
                .limit(2)
                .map(cell -> cell.replaceFirst("(?<=\\d)\\+$", ""))
                .toList();
        if (cells.stream().allMatch(cell -> Cells.isWhole(cell) && Cells.whole(cell) == Fleet.NO_AGE)) {
            return Range.of(Fleet.NO_AGE);
        }
        return range(line, cells, "age", owner, Limits.AGES, Limits.AGES);
    }

    /** Passes over notes at the end of the file, if no line that is left could be a row. */
    void skipNotes(List<String> warnings) {
        List<Line> rest = lines.subList(position, lines.size());
        if (!rest.isEmpty() && rest.stream().allMatch(LowestoftLines::isNote)) {
            warnings.add(file.place(rest.get(0).number()) + ": the text after the last row was ignored");
            position = lines.size();
        }
    }

    /** Whether the line starts with a word, or with a year and a word. */
    static boolean isNote(Line line) {
        List<String> cells = DataLines.header(line);
        return !Cells.isValue(cells.get(0))
                || (cells.size() > 1 && Cells.isYear(cells.get(0)) && Cells.isWord(cells.get(1)));
    }

    private Range range(Line line, List<String> cells, String unit, String owner, int largest, int longest) {
        if (cells.size() < 2 || !Cells.isWhole(cells.get(0)) || !Cells.isWhole(cells.get(1))) {
            throw file.error(
                    line.number(),
                    "expected the first and last " + unit + owner + ", but found " + TextFile.quote(line.text()));
        }
        long first = Cells.whole(cells.get(0));
        long last = Cells.whole(cells.get(1));
        String range = "the " + unit + "s " + first + " to " + last + owner;
        if (last < first) {
            throw file.error(line.number(), range + " end before they start");
        }
        if (first < 0 || last > largest || last - first >= longest) {
            throw file.error(
                    line.number(),
                    range + " are beyond the limits: at most " + longest + " " + unit + "s, between 0 and " + largest);
        }
        return new Range((int) first, (int) last);
    }
}
