package sam.api;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Consecutive years or ages, both ends included. */
public record Range(int first, int last) implements Iterable<Integer> {
    private static final Pattern TEXT = Pattern.compile("\\s*(\\d{1,9})\\s*(?:[-\u2013]\\s*(\\d{1,9})\\s*)?");

    public Range {
        if (last < first) {
            throw new IllegalArgumentException("the range " + first + "-" + last + " ends before it starts");
        }
    }

    public static Range of(int only) {
        return new Range(only, only);
    }

    /** Reads {@code "3"} or {@code "2-4"}. */
    public static Range parse(String text) {
        Matcher matcher = TEXT.matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number or a range such as 2-4");
        }
        int first = Integer.parseInt(matcher.group(1));
        return new Range(first, matcher.group(2) == null ? first : Integer.parseInt(matcher.group(2)));
    }

    public int size() {
        return last - first + 1;
    }

    public boolean contains(int value) {
        return first <= value && value <= last;
    }

    public boolean contains(Range other) {
        return first <= other.first && other.last <= last;
    }

    /** The smallest range that holds both. */
    public Range span(Range other) {
        return new Range(Math.min(first, other.first), Math.max(last, other.last));
    }

    /** What is in both. */
    public Optional<Range> intersection(Range other) {
        int from = Math.max(first, other.first);
        int to = Math.min(last, other.last);
        return from <= to ? Optional.of(new Range(from, to)) : Optional.empty();
    }

    public List<Integer> toList() {
        return IntStream.rangeClosed(first, last).boxed().toList();
    }

    @Override
    public Iterator<Integer> iterator() {
        return IntStream.rangeClosed(first, last).iterator();
    }

    @Override
    public String toString() {
        return first == last ? Integer.toString(first) : first + "-" + last;
    }
}
