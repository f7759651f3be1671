package sam.io.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** The lines of a data file that hold something, in any format. */
public final class DataLines {
    private static final int MOST_LINES_IN_A_CELL = 20;
    private static final int LONGEST_BROKEN_LINE = 20_000;
    private static final Pattern OPENS_CELL =
            Pattern.compile("(?:[^\"#]*+\"[^\"]*+\")*+[^\"#]*+(?<![^,;\t\"])\"[^\"]*+");
    private static final Pattern CLOSES_CELL = Pattern.compile("[^\"]*+\" *+(?:[,;\t].*)?");

    private DataLines() {}

    /** The lines that are neither blank nor comments, of which there must be some. A quoted cell may span several. */
    public static List<Line> filled(TextFile file) {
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
    public static Optional<Line> commentAbove(TextFile file, Line line) {
        for (int i = line.number() - 2; i >= 0; i--) {
            Line above = file.lines().get(i);
            if (!Cells.isBlank(above.text())) {
                return Optional.of(above).filter(each -> Cells.isBlank(Cells.content(each.text())));
            }
        }
        return Optional.empty();
    }

    /** The cells of a line of whole numbers, in which a comma can only be a separator. */
    public static List<String> header(Line line) {
        return Cells.words(Cells.content(line.text()), " \t;,");
    }

    public static boolean startsWithWholes(Line line, int count) {
        List<String> cells = header(line);
        return cells.size() >= count && cells.subList(0, count).stream().allMatch(Cells::isWhole);
    }
}
