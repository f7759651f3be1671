package sam.io.internal.data.headed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.io.internal.data.Limits;
import sam.io.internal.data.SourceTable;
import sam.io.internal.text.NumberText;
import sam.io.internal.text.TextFile;

/** The values of one fleet or table as they come from a headed file, in any order. */
final class Series {
    private record Entry(int year, int age, double value, int line) {}

    private final TextFile file;
    private final String name;
    private final Map<Integer, Entry> entries = new HashMap<>();
    private final int firstLine;
    private Range years;
    private Range ages;
    private double time = Double.NaN;
    private int plusAge = Integer.MAX_VALUE;
    private int plusLine;

    /** A series that will have a value in this year and at this age. The name may be empty. */
    Series(TextFile file, String name, int year, int age, int line) {
        this.file = file;
        this.name = name;
        this.years = Range.of(year);
        this.ages = Range.of(age);
        this.firstLine = line;
    }

    String name() {
        return name;
    }

    /** NaN if the file gives none. */
    double time() {
        return time;
    }

    /** How many cells its table will have. */
    int size() {
        return years.size() * ages.size();
    }

    void add(int year, int age, double value, int line) {
        if ((age == Fleet.NO_AGE) != (ages.first() == Fleet.NO_AGE)) {
            throw file.error(line, "there are rows both with and without an age" + owner());
        }
        years = years.span(Range.of(year));
        ages = ages.span(Range.of(age));
        if (years.size() > Limits.YEARS || ages.last() > Limits.AGES || ages.size() > Limits.AGES) {
            throw file.error(
                    line,
                    "years " + years + " and ages " + ages + owner() + " are beyond the limits of " + Limits.YEARS
                            + " years and " + Limits.AGES + " ages");
        }
        Entry earlier = entries.putIfAbsent(key(year, age), new Entry(year, age, value, line));
        if (earlier != null) {
            throw file.error(
                    line, "the year " + year + owner() + " has values for the same age on line " + earlier.line());
        }
    }

    /** Notes that an age is written as a plus group. */
    void markPlus(int age, int line) {
        if (age < plusAge) {
            plusAge = age;
            plusLine = line;
        }
    }

    /** Where the last age is written as a plus group. */
    Optional<String> plusMark() {
        return plusLine == 0 ? Optional.empty() : Optional.of(file.place(plusLine));
    }

    /** Notes a row's survey time, which other rows may leave out. */
    void time(double given, int line) {
        if (given < 0 || given > 1) {
            throw file.error(
                    line,
                    "the time" + owner() + " must be a fraction of the year from 0 to 1, but is "
                            + NumberText.of(given));
        }
        if (Math.abs(given - time) > 0) {
            throw file.error(
                    line,
                    "the time" + owner() + " differs from that in earlier rows; a survey has one time for all years");
        }
        time = Double.isNaN(given) ? time : given;
    }

    SourceTable table(List<String> warnings) {
        if (plusAge < ages.last()) {
            throw file.error(
                    plusLine, "age " + plusAge + owner() + " is marked as a plus group, but older ages follow");
        }
        Integer[] lines = new Integer[years.size()];
        Arrays.fill(lines, 0);
        entries.values().forEach(entry -> {
            int row = entry.year() - years.first();
            lines[row] = lines[row] == 0 ? entry.line() : Math.min(lines[row], entry.line());
        });
        int[] absent =
                IntStream.range(0, lines.length).filter(i -> lines[i] == 0).toArray();
        if (absent.length > 0) {
            warnings.add(file.name() + ": " + absent.length + " of the years " + years + owner()
                    + " have no row, and were taken as missing; the first is " + (years.first() + absent[0]));
        }
        Arrays.stream(absent).forEach(i -> lines[i] = firstLine);
        Table table = Table.of(years, ages, (year, age) -> {
            Entry entry = entries.get(key(year, age));
            return entry == null ? Double.NaN : entry.value();
        });
        return new SourceTable(file, table, List.of(lines));
    }

    InputException error(String cause) {
        return file.error(firstLine, cause);
    }

    private String owner() {
        return name.isEmpty() ? "" : " of " + TextFile.quote(name);
    }

    private static int key(int year, int age) {
        return year * (Limits.AGES + 2) + age + 1;
    }
}
