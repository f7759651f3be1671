package sam.io.internal.text;

/** What a CSV file needs for a spreadsheet to show it as it is. */
public final class CsvText {
    private CsvText() {}

    /** Excel reads UTF-8 as such only after a byte-order mark, so text beyond ASCII gets one. */
    public static String marked(String text) {
        return text.chars().allMatch(c -> c < 128) ? text : "\uFEFF" + text;
    }
}
