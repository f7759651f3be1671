package sam.io.internal.text;

import java.util.regex.Pattern;

/** What a CSV file needs for a spreadsheet to show it as it is. */
public final class CsvText {
    /** A name that a spreadsheet would run, or one that looks guarded against that. It is written after an apostrophe. */
    private static final Pattern FORMULA = Pattern.compile("'*+\\p{javaWhitespace}*+[-=+@].*", Pattern.DOTALL);

    private CsvText() {}

    /** The text, after an apostrophe if a spreadsheet would take it for a formula. */
    public static String guarded(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    /** A name as a cell of a table that is read again. */
    public static String cell(String name) {
        String guarded = guarded(name);
        return guarded.matches("[\\p{L}\\d_.]++") ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
    }

    /** The name in a cell that {@link #cell} may have written, once its quotes are off. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    /** Excel reads UTF-8 as such only after a byte-order mark, so text beyond ASCII gets one. */
    public static String marked(String text) {
        return text.chars().allMatch(c -> c < 128) ? text : "\uFEFF" + text;
    }
}
