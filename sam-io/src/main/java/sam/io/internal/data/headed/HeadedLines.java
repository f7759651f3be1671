package sam.io.internal.data.headed;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sam.io.internal.data.Cells;
import sam.io.internal.data.DataLines;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;
import sam.io.internal.workbook.Workbook;

/** Finds the lines of a headed table among titles and notes, and cuts them into cells as its header shows. */
final class HeadedLines {
    private static final int LONGEST_TITLE = 10;
    private static final char SPACE = ' ';
    private static final char KEPT_HASH = '\uE000';
    private static final Pattern NUMBER_SIGN = Pattern.compile("(?<=\\p{L} ?)#(?=\\d)");

    private HeadedLines() {}

    static List<Line> fromHeader(TextFile file, String key) {
        List<Line> lines = DataLines.filled(file);
        return lines.subList(headerIndex(lines, key), lines.size());
    }

    /** The last line before the values that has the key, which a title may mention too; failing that, the first. */
    private static int headerIndex(List<Line> lines, String key) {
        int found = -1;
        for (int i = 0; i < Math.min(lines.size(), LONGEST_TITLE); i++) {
            List<String> cells = names(lines.get(i));
            if (cells.stream().anyMatch(key::equalsIgnoreCase)) {
                found = i;
            } else if (cells.stream().filter(Cells::isNumber).count()
                    >= (found < 0 ? Math.max(2, cells.size() / 2) : 1)) {
                break;
            }
        }
        return Math.max(found, 0);
    }

    static List<String> names(Line line) {
        String text = withoutComment(line.text());
        char delimiter = delimiter(line);
        return trimmed(delimiter == SPACE ? Cells.words(text, " \u00A0") : Cells.fields(text, delimiter), 0);
    }

    static List<String> cells(Line line, char delimiter, int expected) {
        String content = Cells.content(withNamesKept(line.text()));
        if (delimiter == SPACE) {
            return Cells.words(content, " \t");
        }
        List<String> cells = trimmed(Cells.fields(content, delimiter), expected);
        if (delimiter == '\t' && cells.size() != expected) {
            // Tabs may pad a row, or be mixed with spaces.
            List<String> words = Cells.words(content, " \t");
            return words.size() == expected ? words : cells;
        }
        return cells;
    }

    /** The lines of a table, from its header on, without the notes under it. */
    static List<Line> withoutNotes(List<Line> lines) {
        char delimiter = delimiter(lines.get(0));
        int width = names(lines.get(0)).size();
        int end = lines.size();
        while (end > 2 && isNote(lines.get(end - 1), delimiter, width)) {
            end--;
        }
        return lines.subList(0, end);
    }

    /** Whether the line is text from which no value would be lost. It may mention a year. */
    private static boolean isNote(Line line, char delimiter, int width) {
        List<String> cells = cells(line, delimiter, 0).stream()
                .filter(cell -> !cell.isEmpty())
                .toList();
        long words = cells.stream().filter(Cells::isWord).count();
        List<String> values = cells.stream().filter(Cells::isValue).toList();
        if (words == 0 || line.text().contains(Workbook.UNCALCULATED)) {
            // A rule under the table has no letter and no digit.
            return cells.size() == 1 && cells.get(0).matches("\\p{Punct}++");
        }
        boolean onlyYears = values.stream().allMatch(Cells::isYear) && (values.isEmpty() || cells.size() != width);
        return delimiter == SPACE
                ? onlyYears || (words > values.size() + 1 && cells.size() != width)
                : onlyYears && !Cells.isValue(cells.get(0));
    }

    /** Warns if the lines of a table end before the file's. */
    static void warnOfNotes(TextFile file, List<Line> table, List<String> warnings) {
        int last = table.get(table.size() - 1).number();
        DataLines.filled(file).stream()
                .filter(line -> line.number() > last)
                .findFirst()
                .ifPresent(note -> warnings.add(file.place(note.number())
                        + ": the lines from here on are not rows of the table, and were ignored"));
    }

    /** The line's cells as the header separates them, with nothing taken for a comment. */
    static List<String> uncut(Line line, Line header) {
        return cells(
                        new Line(line.number(), line.text().replace('#', KEPT_HASH)),
                        delimiter(header),
                        names(header).size())
                .stream()
                .map(HeadedLines::withHashes)
                .toList();
    }

    /** The line with its first # kept from starting a comment. */
    static Line withHashKept(Line line) {
        return new Line(line.number(), line.text().replaceFirst("#", String.valueOf(KEPT_HASH)));
    }

    /** The lines with NA added to the early rows that lack their oldest ages. */
    static List<Line> withEarlyRowsFilled(TextFile file, List<Line> lines, List<String> warnings) {
        char delimiter = delimiter(lines.get(0));
        List<Line> filled = new ArrayList<>(lines);
        int width = cells(
                        lines.get(lines.size() - 1),
                        delimiter,
                        names(lines.get(0)).size())
                .size();
        List<List<String>> rows = lines.stream()
                .skip(1)
                .map(line -> cells(line, delimiter, width))
                .toList();
        int early = Cells.earlyShortRows(rows, width);
        for (int i = 1; i <= early; i++) {
            filled.set(i, line(lines.get(i).number(), Cells.padded(rows.get(i - 1), width), delimiter));
        }
        if (early > 0) {
            warnings.add(file.place(lines.get(1).number()) + ": the first " + early
                    + " rows are shorter than the others, so their oldest ages were taken as missing");
        }
        return filled;
    }

    /** The header that two lines give together, as when Year stands above an empty cell, and Age above the ages. */
    static Line joined(Line upper, Line lower) {
        char delimiter = delimiter(lower);
        List<String> above = trimmed(Cells.fields(withoutComment(upper.text()), delimiter), 0);
        List<String> cells = new ArrayList<>(names(lower));
        for (int j = 0; j < above.size(); j++) {
            if (j == cells.size()) {
                cells.add(above.get(j));
            } else if (cells.get(j).isEmpty()) {
                cells.set(j, above.get(j));
            }
        }
        return line(lower.number(), cells, delimiter);
    }

    private static Line line(int number, List<String> cells, char delimiter) {
        return new Line(
                number,
                cells.stream().map(cell -> '"' + cell + '"').collect(Collectors.joining(String.valueOf(delimiter))));
    }

    /** The line with the # in names such as {@code Survey #2}, and within quotes, kept from starting a comment. */
    private static String withNamesKept(String line) {
        if (line.indexOf('#') < 0) {
            return line;
        }
        char[] chars = NUMBER_SIGN
                .matcher(line.replace("#N/A", "NA"))
                .replaceAll(String.valueOf(KEPT_HASH))
                .toCharArray();
        boolean quoted = false;
        for (int i = 0; i < chars.length; i++) {
            quoted ^= chars[i] == '"';
            chars[i] = quoted && chars[i] == '#' && chars[i - 1] != '"' ? KEPT_HASH : chars[i];
        }
        return new String(chars);
    }

    /** Without the empty cells at the end, beyond those that are expected. */
    private static List<String> trimmed(List<String> cells, int expected) {
        int end = cells.size();
        while (end > expected && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(0, end);
    }

    static char delimiter(Line line) {
        String header = withoutComment(line.text());
        for (char delimiter : new char[] {';', '\t', ','}) {
            if (trimmed(Cells.fields(header, delimiter), 0).size() > 1) {
                return delimiter;
            }
        }
        return SPACE;
    }

    /** In the header, a # belongs to a name unless it follows a space outside quotes. */
    private static String withoutComment(String header) {
        boolean quoted = false;
        for (int i = 0; i < header.length(); i++) {
            quoted ^= header.charAt(i) == '"';
            if (!quoted && i > 0 && header.charAt(i) == '#' && Character.isWhitespace(header.charAt(i - 1))) {
                return header.substring(0, i);
            }
        }
        return header;
    }

    /** A cell with each # that was kept put back. */
    static String withHashes(String cell) {
        return cell.replace(KEPT_HASH, '#');
    }
}
