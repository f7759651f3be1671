package sam.api.checks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sam.api.Range;
import sam.api.data.Fleet;

/** Years, names and numbers as messages write them. */
public final class Wording {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_QUOTE = 60;

    private Wording() {}

    /** A user's text in quotes, on one line, and cut if it is long. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ").strip() + "'";
    }

    /** Rising years as text such as {@code 1990-1992, 1995}. */
    public static String runs(List<Integer> years) {
        return listed(spans(years).stream().map(Range::toString).toList(), ", ");
    }

    /** Rising years, gathered where they follow each other. */
    static List<Range> spans(List<Integer> years) {
        List<Range> runs = new ArrayList<>();
        for (int year : years) {
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).last() == year - 1) {
                runs.set(last, new Range(runs.get(last).first(), year));
            } else {
                runs.add(Range.of(year));
            }
        }
        return runs;
    }

    /** The first dozen items, and how many more there are. */
    public static String listed(List<String> items, String separator) {
        return items.stream().limit(MOST_LISTED).collect(Collectors.joining(separator))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }

    /** A value of the data, without the noise of arithmetic. */
    static String number(double value) {
        return rounded(value, 10);
    }

    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 15 ? decimal.toString() : decimal.toPlainString();
    }

    /** A ratio as {@code about 10 times} or {@code about 1/10 of}. */
    public static String times(double ratio) {
        return ratio >= 1 ? "about " + rounded(ratio, 2) + " times" : "about 1/" + rounded(1 / ratio, 2) + " of";
    }

    /** The power of ten that is nearest to a ratio. */
    public static double powerOfTen(double ratio) {
        return Math.pow(10, (double) Math.round(Math.log10(ratio)));
    }

    /** How to undo a ratio that comes from units, as in {@code divided by 1000}. */
    static String undone(double ratio) {
        return (ratio >= 1 ? "divided by " : "multiplied by ") + number(powerOfTen(Math.max(ratio, 1 / ratio)));
    }

    /** Where a cell is, as in {@code in 2001-2003 at age 4}. */
    static String cell(List<Integer> years, int age) {
        return "in " + runs(years) + (age == Fleet.NO_AGE ? "" : " at age " + age);
    }
}
