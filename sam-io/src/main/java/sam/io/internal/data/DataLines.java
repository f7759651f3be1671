package sam.io.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** Steps through the lines of a Lowestoft file that are neither blank nor comments, and reads its header lines. */
final class DataLines {
    private static final int MOST_LINES_IN_A_CELL = 20;
    private static final int LONGEST_BROKEN_LINE = 20_000;
    private static final Pattern OPENS_CELL =
            Pattern.compile("(?:[^\"#]*+\"[^\"]*+\")*+[^\"#]*+(?<![^,;\t\"])\"[^\"]*+");
    private static final Pattern CLOSES_CELL = Pattern.compile("[^\"]*+\" *+(?:[,;\t].*)?");

    private final TextFile file;
    private final List<Line> lines;
    private int position;

    DataLines(TextFile file) {
        this.file = file;
        this.lines = filled(file);
    }

    /** The lines that are neither blank nor comments, of which there must be some. A quoted cell may span several. */
    static List<Line> filled(TextFile file) {
        List<Line> all = file.lines();
        List<Line> lines = new ArrayList<>();
        int next = 0;
        while (next < all.size()) {
            Line line = all.get(next++);
            for (int end = endOfCell(line, all, next); end > 0; end = endOfCell(line, all, next)) {
                String rest = all.subList(next, end).stream().map(Line::text).collect(Collectors.joining(" "));
                line = new Line(line.number(), line.text().stripTrailing() + " " + rest.stripLeading());
                next = end;
            }
            if (!Cells.isBlank(Cells.content(line.text()))) {
                lines.add(line);
            }
        }
        if (lines.isEmpty()) {
            throw file.error("the file is empty");
        }
        return lines;
    }

    /** The number of the line that closes a quoted cell which this one leaves open; 0 if none does, as after a stray quote. */
    private static int endOfCell(Line line, List<Line> all, int next) {
        if (line.text().indexOf('"') < 0
                || line.text().length() > LONGEST_BROKEN_LINE
                || !OPENS_CELL.matcher(line.text()).matches()) {
            return 0;
        }
        for (Line later : all.subList(next, Math.min(all.size(), next + MOST_LINES_IN_A_CELL))) {
            if (later.text().replace("\"\"", "").indexOf('"') >= 0) {
                return CLOSES_CELL.matcher(later.text().replace("\"\"", "")).matches() ? later.number() : 0;
            }
            if (startsWithWholes(later, 2)) {
                return 0;
            }
        }
        return 0;
    }

    /** The comment that stands last above a line, with no data between them. It may be a name that starts with #. */
    static Optional<Line> commentAbove(TextFile file, Line line) {
        for (int i = line.number() - 2; i >= 0; i--) {
            Line above = file.lines().get(i);
            if (!Cells.isBlank(above.text())) {
                return Optional.of(above).filter(each -> Cells.isBlank(Cells.content(each.text())));
            }
        }
        return Optional.empty();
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

    /** The cells of a line of whole numbers, in which a comma can only be a separator. */
    static List<String> header(Line line) {
        return Cells.words(Cells.content(line.text()), " \t;,");
    }

    /** Whether commas separate the cells, judged by a line that holds the years. */
    static boolean hasCommas(Line years) {
        List<String> words = Cells.words(Cells.content(years.text()), " \t;");
        return words.get(0).contains(",") || (words.size() > 1 && words.get(1).equals(","));
    }

    static boolean startsWithWholes(Line line, int count) {
        List<String> cells = header(line);
        return cells.size() >= count && cells.subList(0, count).stream().allMatch(Cells::isWhole);
    }

    /**
     * Reads the first and last year.
     *
     * @param owner such as {@code " of survey 'IBTS'"}, for messages; may be empty
     */
    Range years(String owner) {
        Line line = next("the years" + owner);
        return range(line, header(line), "year", owner, Limits.LAST_YEAR, Limits.YEARS);
    }

    /** Reads the first and last age, which are both -1 for an aggregated index. */
    Range ages(String owner) {
        Line line = next("the ages" + owner);
        List<String> cells = header(line).stream()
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
        if (!rest.isEmpty() && rest.stream().allMatch(DataLines::isNote)) {
            warnings.add(file.place(rest.get(0).number()) + ": the text after the last row was ignored");
            position = lines.size();
        }
    }

    /** Whether the line starts with a word, or with a year and a word. */
    static boolean isNote(Line line) {
        List<String> cells = header(line);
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
