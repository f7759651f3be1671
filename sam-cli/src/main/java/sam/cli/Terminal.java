package sam.cli;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The way to the user's screen. Whatever passes has its control characters written as escapes. */
final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final List<String> warned = new ArrayList<>();
    private String subject = "";
    private boolean quiet;
    private boolean verbose;

    Terminal(Writer out, Writer err) {
        this.out = new PrintWriter(out);
        this.err = new PrintWriter(err);
    }

    static Terminal standard() {
        return new Terminal(writer(System.out), writer(System.err));
    }

    void setDetail(boolean quiet, boolean verbose) {
        this.quiet = quiet;
        this.verbose = verbose;
    }

    boolean isVerbose() {
        return verbose;
    }

    /** Prints an account of what was done, unless the user asked for quiet. */
    void report(List<String> lines) {
        if (!quiet) {
            print(lines);
        }
    }

    /** Prints what the command exists to print. */
    void print(List<String> lines) {
        for (String line : lines) {
            out.println(printable(line));
        }
        out.flush();
    }

    /** Says on standard error how far long work has come, unless the user asked for quiet. */
    void progress(String line) {
        if (!quiet) {
            message(line);
        }
    }

    /** The warnings since the last call, so that they can be stored with the results that they belong to. */
    synchronized List<String> takeWarnings() {
        List<String> taken = List.copyOf(warned);
        warned.clear();
        return taken;
    }

    synchronized void warn(List<String> warnings) {
        for (String warning : warnings) {
            warned.add(subject + warning);
            message("Warning: " + subject + warning);
        }
    }

    /** Does work whose warnings are put after a stock's name, and returns them without it. */
    List<String> about(String stock, Runnable work) {
        int earlier = warned.size();
        String prefix = stock + ": ";
        subject = prefix;
        try {
            work.run();
        } finally {
            subject = "";
        }
        return warned.stream()
                .skip(earlier)
                .map(warning -> warning.substring(prefix.length()))
                .toList();
    }

    void error(String message) {
        message("Error: " + message);
    }

    /** Writes to standard error. Later lines are indented, so that none can pass for a message of its own. */
    synchronized void message(String text) {
        String indent = "";
        for (String line : text.stripTrailing().split("\r?\n", -1)) {
            err.println(indent + printable(line));
            indent = "  ";
        }
        err.flush();
    }

    /** Standard output without the escapes, for help texts. */
    PrintWriter forOwnText() {
        return out;
    }

    /** The text with a space for each tab, and an escape for every other character that could steer a terminal. */
    static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (Character.getType(c)) {
                case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    safe.append(c == '\t' ? " " : String.format(Locale.ROOT, "\\u%04x", (int) c));
                default -> safe.append(c);
            }
        }
        return safe.toString();
    }

    private static Writer writer(PrintStream stream) {
        String name = System.getProperty("native.encoding", "UTF-8");
        return new OutputStreamWriter(
                stream, Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset());
    }
}
