package sam.io.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import sam.io.internal.workbook.Workbook;

/** Cuts a line of a data file into cells. */
public final class Cells {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eEdD][+-]?\\d++)?");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}(?:\\.0*+)?");
    private static final Pattern SCIENTIFIC = Pattern.compile("[+-]?\\d(?:\\.\\d*+)?[eE]\\+?0*\\d");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(?<=\\d)[\u00A0\u2009\u202F](?=\\d{3}(?!\\d))");
    private static final Pattern SHEET_ERROR = Pattern.compile("(?<![^\\s;,\"])#([\\p{Lu}/0]{3,10}[!?])");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    private static final Set<String> MISSING = Set.of("", "NA", "NAN", "N/A");

    private Cells() {}

    /** The line up to its comment, with plain spaces and minus signs. */
    public static String content(String line) {
        // A spreadsheet's error is a cell that is not a number, and must not pass for a comment.
        String text = line.indexOf('#') < 0
                ? line
                : SHEET_ERROR.matcher(line.replace("#N/A", "NA")).replaceAll("$1");
        int comment = text.indexOf('#');
        char[] chars = (comment < 0 ? text : text.substring(0, comment)).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] == '\u2212') {
                chars[i] = '-';
            } else if (chars[i] == '\f' || (chars[i] > 127 && Character.isSpaceChar(chars[i]))) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }

    /** Whether the text holds nothing but separators, as an empty row of a spreadsheet does. */
    public static boolean isBlank(String content) {
        for (int i = 0; i < content.length(); i++) {
            if (" \t;,\"".indexOf(content.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether a no-break or thin space stands where a thousands separator would. */
    public static boolean hasSpacedThousands(String line) {
        int comment = line.indexOf('#');
        return SPACED_THOUSANDS
                .matcher(comment < 0 ? line : line.substring(0, comment))
                .find();
    }

    /** The cells that are not empty, between any of the separators; at most one more than the limit. */
    public static List<String> words(String content, String separators) {
        return split(content, separators, false);
    }

    /** All cells between the delimiters, the empty ones too; at most one more than the limit. */
    public static List<String> fields(String content, char delimiter) {
        return split(content, String.valueOf(delimiter), true);
    }

    public static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    public static boolean isWhole(String cell) {
        return WHOLE.matcher(cell).matches()
                || (SCIENTIFIC.matcher(cell).matches() && Double.parseDouble(cell) % 1 == 0);
    }

    public static long whole(String cell) {
        return (long) Double.parseDouble(cell);
    }

    public static boolean isMissing(String cell) {
        return cell.length() <= 3 && MISSING.contains(cell.toUpperCase(Locale.ROOT));
    }

    /** Whether it is a calendar year, rather than an age or a count of years. */
    public static boolean isYear(String cell) {
        return isWhole(cell) && whole(cell) >= 1000 && whole(cell) < 3000;
    }

    /** Whether it is text, rather than a value or a mistyped number. */
    public static boolean isWord(String cell) {
        return !isMissing(cell) && WORD.matcher(cell).find() && !cell.startsWith(Workbook.UNCALCULATED);
    }

    public static boolean isValue(String cell) {
        return isNumber(cell) || isMissing(cell);
    }

    /**
     * How many rows at the top lack their last cells, as when the oldest ages were not yet read. They count only if there
     * are several, none shorter than the one before, and the others are exactly full: one short row is a lost cell.
     */
    public static int earlyShortRows(List<List<String>> rows, int width) {
        int count = 0;
        for (int least = 2;
                count < rows.size()
                        && rows.get(count).size() >= least
                        && rows.get(count).size() < width;
                count++) {
            least = rows.get(count).size();
        }
        List<List<String>> rest = rows.subList(count, rows.size());
        return count > 1 && rest.size() > 1 && rest.stream().allMatch(row -> row.size() == width) ? count : 0;
    }

    public static List<String> padded(List<String> row, int width) {
        List<String> cells = new ArrayList<>(row);
        cells.addAll(Collections.nCopies(width - row.size(), "NA"));
        return cells;
    }

    private static List<String> split(String content, String separators, boolean keepEmpty) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= content.length() && cells.size() <= Limits.CELLS_IN_A_LINE; i++) {
            if (i < content.length() && content.charAt(i) == '"') {
                quoted = !quoted;
            } else if (i == content.length() || (!quoted && separators.indexOf(content.charAt(i)) >= 0)) {
                if (keepEmpty || i > start) {
                    cells.add(unquoted(content.substring(start, i).strip()));
                }
                start = i + 1;
            }
        }
        return cells;
    }

    private static String unquoted(String cell) {
        boolean quoted = cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
    }
}
