package sam.io.internal.text;

/** Writes numbers so that they are read back exactly, in any locale. */
public final class NumberText {
    private NumberText() {}

    public static String of(double value) {
        String text = Double.toString(value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
