package sam.io.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the headings of columns mean. */
public final class Headings {
    private static final Pattern AGE =
            Pattern.compile("(?i)(?:(?:age|a|x)[ ._]?)?(\\d{1,3})(?:[.,]0{1,9})?( ?\\+|\\.|[ _]?plus)?");
    private static final Pattern YEAR = Pattern.compile("(?i)(?:years?|yr)(?: ?[/\\\\.] ?ages?)?");

    private static final Pattern NEARLY_AGE = Pattern.compile("(?i)[\\p{N}+>]|plus|older|^(?:gp|pg|age|inf)\\b");

    private Headings() {}

    /** The age in a heading such as {@code 3}, {@code age 3}, {@code X3} or {@code 12+}. */
    public static OptionalInt age(String heading) {
        if (Cells.isWhole(heading) && Cells.whole(heading) >= 0 && Cells.whole(heading) < 1000) {
            return OptionalInt.of((int) Cells.whole(heading));
        }
        Matcher age = AGE.matcher(heading);
        return age.matches() ? OptionalInt.of(Integer.parseInt(age.group(1))) : OptionalInt.empty();
    }

    /** Whether an age is written as a plus group. R turns the heading {@code 6+} into {@code X6.}. */
    public static boolean isPlusGroup(String heading) {
        Matcher age = AGE.matcher(heading);
        return !Cells.isWhole(heading) && age.matches() && age.group(2) != null;
    }

    /** Whether a heading that is not read as an age may yet stand over one, so that its numbers must not be dropped. */
    public static boolean mayBeAge(String heading) {
        return Cells.isMissing(heading) || NEARLY_AGE.matcher(heading).find();
    }

    public static boolean isYear(String heading) {
        return YEAR.matcher(heading).matches();
    }

    /** The calendar year in a heading such as {@code 2001} or {@code X2001}; empty if it is none. */
    public static String year(String heading) {
        String year = heading.replaceFirst("(?i)^(?:x|y|year ?)", "");
        return Cells.isYear(year) ? year : "";
    }

    /** The first column with one of these names, in any letter case; -1 if there is none. */
    public static int find(List<String> header, String... names) {
        return Arrays.stream(names)
                .flatMapToInt(name -> IntStream.range(0, header.size())
                        .filter(j -> header.get(j).equalsIgnoreCase(name)))
                .findFirst()
                .orElse(-1);
    }
}
