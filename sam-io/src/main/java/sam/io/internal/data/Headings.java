package sam.io.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the headings of columns mean. */
final class Headings {
    private static final Pattern AGE =
            Pattern.compile("(?i)(?:(?:age|a|x)[ ._]?)?(\\d{1,3})(?:[.,]0{1,9})?( ?\\+|\\.|[ _]?plus)?");
    private static final Pattern YEAR = Pattern.compile("(?i)(?:years?|yr)(?: ?[/\\\\.] ?ages?)?");

    private Headings() {}

    /** The age in a heading such as {@code 3}, {@code age 3}, {@code X3} or {@code 12+}. */
    static OptionalInt age(String heading) {
        Matcher age = AGE.matcher(heading);
        return age.matches() ? OptionalInt.of(Integer.parseInt(age.group(1))) : OptionalInt.empty();
    }

    static boolean isYear(String heading) {
        return YEAR.matcher(heading).matches();
    }

    /** The first column with one of these names, in any letter case; -1 if there is none. */
    static int find(List<String> header, String... names) {
        return Arrays.stream(names)
                .flatMapToInt(name -> IntStream.range(0, header.size())
                        .filter(j -> header.get(j).equalsIgnoreCase(name)))
                .findFirst()
                .orElse(-1);
    }
}
