package sam.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One or more ages, ascending. Written as {@code 3}, {@code 2-4} or, with gaps, {@code 1 and 5-6}. */
public record AgeSet(List<Integer> ages) {
    private static final int OLDEST = 1000;

    public AgeSet {
        ages = ages.stream().distinct().sorted().toList();
        if (ages.isEmpty()) {
            throw new IllegalArgumentException("a group needs at least one age");
        }
    }

    public static AgeSet parse(String text) {
        List<Integer> ages = new ArrayList<>();
        for (String part : text.split(" and ", -1)) {
            Range range = Range.parse(part);
            if (range.last() > OLDEST) {
                throw new IllegalArgumentException(range.last() + " is too high for an age");
            }
            ages.addAll(range.toList());
        }
        return new AgeSet(ages);
    }

    /** Throws an IllegalArgumentException if an age is in two of the sets. */
    public static void requireDisjoint(List<AgeSet> sets) {
        Set<Integer> seen = new HashSet<>();
        for (AgeSet set : sets) {
            for (int age : set.ages) {
                if (!seen.add(age)) {
                    throw new IllegalArgumentException("age " + age + " is in two groups");
                }
            }
        }
    }

    public int first() {
        return ages.get(0);
    }

    public boolean contains(int age) {
        return ages.contains(age);
    }

    @Override
    public String toString() {
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= ages.size(); i++) {
            if (i == ages.size() || ages.get(i) != ages.get(i - 1) + 1) {
                runs.add(new Range(ages.get(start), ages.get(i - 1)).toString());
                start = i;
            }
        }
        return String.join(" and ", runs);
    }
}
