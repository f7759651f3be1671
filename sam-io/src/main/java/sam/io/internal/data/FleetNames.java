package sam.io.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sam.api.InputException;
import sam.io.internal.text.TextFile;

/** How fleets' names are written in data files. A name in double quotes is taken as it is, with quotes doubled. */
public final class FleetNames {
    private static final String DECLARATION = "#@name ";
    /** Starts the line of a survey whose name alone could pass for a comment, a blank line or a row. */
    private static final String STAND_IN = "survey " + DECLARATION;

    private static final Pattern COMMENT = Pattern.compile("\\s#(?!\\d)");

    private FleetNames() {}

    /** The name on a line. A # inside a word or before a digit, as in {@code Survey #2}, belongs to the name. */
    public static String read(String line) {
        String text = line.strip();
        text = text.startsWith(STAND_IN) ? text.substring(STAND_IN.length()) : text;
        if (text.startsWith("\"")) {
            int end = text.indexOf('"', 1);
            while (end > 0 && text.startsWith("\"\"", end)) {
                end = text.indexOf('"', end + 2);
            }
            if (end > 0 && Cells.isBlank(Cells.content(text.substring(end + 1)))) {
                return text.substring(1, end).replace("\"\"", "\"");
            }
        }
        Matcher comment = COMMENT.matcher(text);
        int end = comment.find() ? comment.start() : text.length();
        while (end > 0 && " \t;,\u00A0".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end).replaceAll("\\p{Cc}", " ");
    }

    /** The line that {@link #read} takes for this name. */
    public static String write(String name) {
        String spelt = spelt(name);
        return spelt.equals(name) ? name : STAND_IN + spelt;
    }

    private static String spelt(String name) {
        if (name.isBlank() || !TextFile.fitsOnALine(name)) {
            throw new InputException("the fleet name " + TextFile.quote(name)
                    + " cannot be written: it is blank, or holds a line break or a control character");
        }
        boolean plain = Character.isLetter(name.charAt(0))
                && read(name).equals(name)
                && !name.contains("#")
                && !name.contains("\"")
                && !Cells.isValue(Cells.words(name, " \t;,").get(0));
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    /** The name that a catch table gives its fleet in a comment. */
    public static Optional<String> declared(TextFile file) {
        return file.lines().stream()
                .filter(line -> line.text().startsWith(DECLARATION))
                .map(line -> read(line.text().substring(DECLARATION.length())))
                .filter(name -> !name.isBlank())
                .findFirst();
    }

    public static String declaration(String name) {
        return DECLARATION + spelt(name);
    }

    /** The name of a catch fleet whose file gives none. */
    public static String ofCatch(int number, int catchFleets) {
        return catchFleets == 1 ? "Catch" : "Catch" + number;
    }

    /** The name of a sum of catch fleets whose file gives none. */
    public static String ofSum(int number, int sums) {
        return sums == 1 ? "CatchSum" : "CatchSum" + number;
    }

    /** The names, with a number added to each one that an earlier fleet has taken. */
    public static List<String> unique(List<String> names, List<String> warnings) {
        List<String> unique = new ArrayList<>();
        for (String name : names) {
            String free = name;
            for (int n = 2; unique.contains(free) || (!free.equals(name) && names.contains(free)); n++) {
                free = name + " (" + n + ")";
            }
            unique.add(free);
            if (!free.equals(name)) {
                warnings.add("two fleets are named " + TextFile.quote(name) + ", so fleet " + unique.size()
                        + " is called " + TextFile.quote(free));
            }
        }
        return unique;
    }
}
