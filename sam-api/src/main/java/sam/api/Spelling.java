package sam.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST = 80;

    private Spelling() {}

    /** The candidate that is the fewest edits away, ignoring case; empty if there are no candidates. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String typed = word.substring(0, Math.min(word.length(), LONGEST)).toLowerCase(Locale.ROOT);
        return candidates.stream().min(Comparator.comparingInt(each -> edits(typed, each.toLowerCase(Locale.ROOT))));
    }

    /** Says that a word is not one of those known, and which of them is nearest. */
    public static String unknown(String kind, String word, Collection<String> known) {
        return "unknown " + kind + " '" + word + "'"
                + nearest(word, known)
                        .map(nearest ->
                                ". The nearest is '" + nearest + "'; the choices are " + String.join(", ", known))
                        .orElse("");
    }

    /** An enum constant as users write it: in lower case with hyphens. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static int edits(String from, String to) {
        int[] above = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int[] row = new int[to.length() + 1];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replace = above[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, 1 + Math.min(above[j], row[j - 1]));
            }
            above = row;
        }
        return above[to.length()];
    }
}
