package sam.io.internal.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.data.Table;

/** Gives the catch and the landed fraction, where they have no files, from the landings and discards in numbers. */
final class CatchParts {
    /** The share by which the two parts may miss the catch, through rounding. */
    private static final double ROUNDING = 0.01;

    private CatchParts() {}

    /** Replaces the tables of landings and discards by what follows from them. */
    static void resolve(Map<DataRole, List<SourceTable>> tables, List<String> warnings) {
        List<SourceTable> landings = Objects.requireNonNullElse(tables.remove(DataRole.LANDINGS), List.of());
        List<SourceTable> discards = Objects.requireNonNullElse(tables.remove(DataRole.DISCARDS), List.of());
        List<SourceTable> parts =
                Stream.concat(landings.stream(), discards.stream()).toList();
        List<SourceTable> catches = tables.getOrDefault(DataRole.CATCH, List.of());
        if (parts.isEmpty() || (catches.isEmpty() && parts.size() < 2)) {
            return;
        }
        SourceTable first = parts.get(0);
        boolean hasFraction =
                !tables.getOrDefault(DataRole.LANDED_FRACTION, List.of()).isEmpty();
        if (hasFraction && !catches.isEmpty()) {
            return;
        }
        if (catches.size() > 1 || landings.size() > 1 || discards.size() > 1) {
            throw InputException.at(
                    first.file(),
                    "landings and discards at age serve a stock with one catch fleet; give a landed fraction for each fleet");
        }
        SourceTable model = catches.isEmpty() ? first : catches.get(0);
        Problems.each(parts, part -> checkShape(part, model));
        Table total = parts.size() == 2 ? sum(first, parts.get(1)) : model.table();
        if (catches.isEmpty()) {
            tables.put(DataRole.CATCH, List.of(first.with(total)));
        } else if (parts.size() == 2) {
            compare(model, total, warnings);
        } else {
            checkPart(first, model);
        }
        if (!hasFraction) {
            tables.put(
                    DataRole.LANDED_FRACTION, List.of(first.with(fraction(first.table(), total, !landings.isEmpty()))));
        }
    }

    private static void checkShape(SourceTable part, SourceTable model) {
        Table own = part.table();
        Table other = model.table();
        if (!own.years().equals(other.years()) || !own.ages().equals(other.ages())) {
            throw InputException.at(
                    part.file(),
                    "the table has years " + own.years() + " and ages " + own.ages() + ", but " + model.file() + " has "
                            + other.years() + " and " + other.ages());
        }
    }

    private static Table sum(SourceTable landings, SourceTable discards) {
        return Table.of(landings.table().years(), landings.table().ages(), (year, age) -> {
            double landed = landings.table().get(year, age);
            double discarded = discards.table().get(year, age);
            if ((landed > 0 && !(discarded >= 0)) || (discarded > 0 && !(landed >= 0))) {
                throw missing(landed > 0 ? discards : landings, year, age);
            }
            return landed >= 0 && discarded >= 0 ? landed + discarded : Double.NaN;
        });
    }

    private static void checkPart(SourceTable part, SourceTable catches) {
        for (int year : part.table().years()) {
            for (int age : part.table().ages()) {
                double own = part.table().get(year, age);
                double whole = catches.table().get(year, age);
                if (whole > 0 && !(own >= 0)) {
                    throw missing(part, year, age);
                }
                if (whole > 0 && own > whole * (1 + ROUNDING)) {
                    throw InputException.at(
                            part.place(year),
                            "the number at age " + age + " in " + year + " is above the catch in " + catches.file());
                }
            }
        }
    }

    private static InputException missing(SourceTable part, int year, int age) {
        return InputException.at(
                part.place(year),
                "the number at age " + age + " in " + year
                        + " is missing, though fish were caught; write 0 if there were none");
    }

    private static void compare(SourceTable catches, Table sum, List<String> warnings) {
        Table given = catches.table();
        List<Integer> years = given.years().toList().stream()
                .filter(year -> given.ages().toList().stream()
                        .anyMatch(age -> given.get(year, age) > 0
                                && !(Math.abs(sum.get(year, age) / given.get(year, age) - 1) <= ROUNDING)))
                .toList();
        if (!years.isEmpty()) {
            warnings.add(catches.file() + ": the landings and discards at age do not add up to this catch in "
                    + DataSense.runs(years) + "; they give only the landed fraction");
        }
    }

    /** Where nothing was caught, the age's fraction over all years stands in, so that averages keep their level. */
    private static Table fraction(Table part, Table total, boolean isLanded) {
        Map<Integer, Double> pooled = new HashMap<>();
        for (int age : total.ages()) {
            List<Integer> years = total.years().toList().stream()
                    .filter(year -> total.get(year, age) > 0)
                    .toList();
            pooled.put(
                    age,
                    years.stream().mapToDouble(year -> part.get(year, age)).sum()
                            / years.stream()
                                    .mapToDouble(year -> total.get(year, age))
                                    .sum());
        }
        return Table.of(total.years(), total.ages(), (year, age) -> {
            double share = Math.min(
                    1,
                    total.get(year, age) > 0
                            ? part.get(year, age) / total.get(year, age)
                            : pooled.getOrDefault(age, Double.NaN));
            return Double.isNaN(share) ? 1 : isLanded ? share : 1 - share;
        });
    }
}
