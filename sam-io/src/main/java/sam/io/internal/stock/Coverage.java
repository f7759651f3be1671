package sam.io.internal.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.SourceTable;
import sam.io.internal.text.TextFile;

/** Reconciles the years and ages of the fleets with those of the tables of weights, mortality and fractions. */
final class Coverage {
    private Coverage() {}

    /** The years in both ranges; the first range if they have none in common. */
    static Range common(Range years, Range other) {
        int first = Math.max(years.first(), other.first());
        int last = Math.min(years.last(), other.last());
        return first <= last ? new Range(first, last) : years;
    }

    /**
     * The survey within the ages that the tables have. Fish older than those of any table join the catch's plus group,
     * and younger ones are left out.
     */
    static Fleet withinAges(
            Fleet survey, Range catchAges, Map<DataRole, List<SourceTable>> tables, List<String> warnings) {
        Range own = survey.ages();
        if (survey.kind() == Fleet.Kind.INDEX || own.first() > catchAges.last() || own.last() < catchAges.first()) {
            return survey;
        }
        Optional<SourceTable> ends = find(tables, ages -> ages.last() < own.last() && own.last() > catchAges.last());
        Optional<SourceTable> starts =
                find(tables, ages -> ages.first() > own.first() && own.first() < catchAges.first());
        Range kept = new Range(
                starts.isPresent() ? catchAges.first() : own.first(), ends.isPresent() ? catchAges.last() : own.last());
        String has = "survey " + TextFile.quote(survey.name()) + " has ages " + own + ", but ";
        ends.ifPresent(source -> warnings.add(has + source.file() + " has "
                + source.table().ages() + ", so its ages " + new Range(kept.last(), own.last())
                + " were summed into the catch's plus group, " + kept.last() + "+"));
        starts.ifPresent(source ->
                warnings.add(has + source.file() + " has " + source.table().ages() + ", so its ages below "
                        + kept.first() + ", the catch's youngest, were left out"));
        // As in any plus group, a gap at an age that other years have would make the sum too low.
        List<Integer> gathered = new Range(kept.last(), own.last())
                .toList().stream()
                        .filter(age -> age == kept.last()
                                || survey.years().toList().stream().anyMatch(year -> survey.isObserved(year, age)))
                        .toList();
        Table given = survey.observations();
        return survey.withObservations(Table.of(
                survey.years(),
                kept,
                (year, age) -> age < kept.last() || ends.isEmpty()
                        ? given.get(year, age)
                        : gathered.stream()
                                .mapToDouble(each -> given.get(year, each))
                                .sum()));
    }

    /**
     * The table with values in the two places where an ordinary stock lacks them. A year after the last catch takes the
     * last row. The oldest ages of the early years take their first values.
     */
    static Table completed(
            SourceTable source, DataRole role, Range years, int lastCatchYear, Range ages, List<String> warnings) {
        Table given = source.table();
        int last = years.last();
        while (last > lastCatchYear && !hasValue(given, Range.of(last), ages)) {
            last--;
        }
        int lastRow = last;
        if (lastRow < years.last()) {
            warnings.add(
                    source.file() + ": there is no " + role.label() + " for " + new Range(lastRow + 1, years.last())
                            + ", which a survey reaches, so that of " + lastRow + " is used");
        }
        List<Range> cornerYears = new ArrayList<>();
        List<Range> cornerAges = new ArrayList<>();
        Table table = Table.of(given.years().span(years), given.ages(), (year, age) -> {
            if (!years.contains(year) || !ages.contains(age) || given.get(year, age) >= 0) {
                return given.get(year, age);
            }
            if (year > lastRow) {
                return given.get(lastRow, age);
            }
            if (hasValue(given, new Range(years.first(), year), new Range(age, ages.last()))
                    || !hasValue(given, Range.of(year), ages)) {
                return given.get(year, age);
            }
            for (int later : new Range(year, years.last())) {
                if (given.get(later, age) >= 0) {
                    cornerYears.add(Range.of(year));
                    cornerAges.add(Range.of(age));
                    return given.get(later, age);
                }
            }
            return given.get(year, age);
        });
        if (!cornerYears.isEmpty()) {
            warnings.add(source.file() + ": the " + role.label() + " is missing at the oldest ages, "
                    + span(cornerAges.stream()) + ", in " + span(cornerYears.stream())
                    + ", so each age's first value is used there");
        }
        return table;
    }

    static Range span(Stream<Range> ranges) {
        return ranges.reduce(Range::span).orElseThrow();
    }

    private static boolean hasValue(Table table, Range years, Range ages) {
        for (int year = years.last(); year >= years.first(); year--) {
            for (int age : ages) {
                if (table.get(year, age) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Optional<SourceTable> find(Map<DataRole, List<SourceTable>> tables, Predicate<Range> ages) {
        return tables.entrySet().stream()
                .filter(each -> isBiology(each.getKey()))
                .flatMap(each -> each.getValue().stream())
                .filter(source -> ages.test(source.table().ages()))
                .findFirst();
    }

    private static boolean isBiology(DataRole role) {
        return role != DataRole.CATCH && role != DataRole.CATCH_SUMS;
    }
}
