package sam.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as the verdict's sentences have them, the same in every locale. */
final class Wording {
    private static final String NONE = "–";

    private Wording() {}

    /** Four significant digits, and all those before the point. */
    static String brief(double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        double size = Math.abs(value);
        if (size >= 1e13 || (size > 0 && size < 1e-4)) {
            return String.format(Locale.ROOT, "%.2e", value).replaceFirst("(?<=e-)0", "");
        }
        String digits = size >= 1000
                ? fixed(value, 0)
                : BigDecimal.valueOf(value)
                        .round(new MathContext(4))
                        .stripTrailingZeros()
                        .toPlainString();
        return digits.contains(".") ? digits : digits.replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",");
    }

    static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
                : NONE;
    }

    /** A relative change, such as "12% lower". */
    static String change(double share) {
        return fixed(100 * Math.abs(share), 0) + (share < 0 ? "% lower" : "% higher");
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    static String range(String first, String last) {
        return first.equals(last) ? first : first + "–" + last;
    }
}
