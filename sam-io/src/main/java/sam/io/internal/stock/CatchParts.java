package sam.io.internal.stock;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.checks.Wording;
import sam.api.data.Table;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.Problems;
import sam.io.internal.data.SourceTable;

/** Gives the catch and the landed fraction, where they have no files, from the landings and discards in numbers. */
final class CatchParts {
    /** The share by which the two parts may miss the catch, through rounding. */
    private static final double ROUNDING = 0.01;

    private CatchParts() {}

    /** Replaces the tables of landings and discards by what follows from them. */
    static void resolve(Map<DataRole, List<SourceTable>> tables, List<String> warnings) {
        if (!tables.getOrDefault(DataRole.LANDINGS, List.of()).isEmpty()) {
            dropEmpty(tables, warnings);
            resolveNumbers(tables, warnings);
            resolveWeight(tables, warnings);
        } else {
            resolveNumbers(tables, warnings);
        }
    }

    /** FLCore writes every table of a stock, and fills those that it does not have with NA. */
    private static void dropEmpty(Map<DataRole, List<SourceTable>> tables, List<String> warnings) {
        for (DataRole role : List.of(
                DataRole.CATCH,
                DataRole.DISCARDS,
                DataRole.CATCH_WEIGHT,
                DataRole.DISCARD_WEIGHT,
                DataRole.LANDINGS,
                DataRole.LANDING_WEIGHT)) {
            List<SourceTable> own = tables.getOrDefault(role, List.of());
            boolean last = (role == DataRole.LANDINGS && !has(tables, DataRole.CATCH))
                    || (role == DataRole.CATCH_WEIGHT && !has(tables, DataRole.LANDING_WEIGHT))
                    || (role == DataRole.LANDING_WEIGHT && !has(tables, DataRole.CATCH_WEIGHT));
            if (own.size() == 1 && !last && isEmpty(own.get(0).table())) {
                tables.remove(role);
                warnings.add(own.get(0).file() + " is not used, since all its values are missing");
            }
        }
    }

    private static boolean has(Map<DataRole, List<SourceTable>> tables, DataRole role) {
        return !tables.getOrDefault(role, List.of()).isEmpty();
    }

    private static boolean isEmpty(Table table) {
        return table.years().toList().stream()
                .allMatch(year -> table.ages().toList().stream().allMatch(age -> Double.isNaN(table.get(year, age))));
    }

    /** Without a table of its own, the catch weight is the mean of the landings' and the discards', by their numbers. */
    private static void resolveWeight(Map<DataRole, List<SourceTable>> tables, List<String> warnings) {
        if (has(tables, DataRole.CATCH_WEIGHT)) {
            return;
        }
        SourceTable landed =
                tables.getOrDefault(DataRole.LANDING_WEIGHT, List.of()).get(0);
        Table discarded = tables.getOrDefault(DataRole.DISCARD_WEIGHT, List.of()).stream()
                .findFirst()
                .orElse(landed)
                .table();
        Optional<Table> fraction = tables.getOrDefault(DataRole.LANDED_FRACTION, List.of()).stream()
                .findFirst()
                .map(SourceTable::table);
        Table weight = Table.of(landed.table().years(), landed.table().ages(), (year, age) -> {
            double share = fraction.map(table -> table.get(year, age)).orElse(1.0);
            return (share == 0 ? 0 : share * landed.table().get(year, age))
                    + (share == 1 ? 0 : (1 - share) * discarded.get(year, age));
        });
        tables.put(DataRole.CATCH_WEIGHT, List.of(landed.with(weight)));
        warnings.add(landed.file() + ": there is no catch weight, so it was worked out from "
                + (has(tables, DataRole.DISCARD_WEIGHT) ? "these and the discards' weights" : "these weights alone"));
    }

    private static void resolveNumbers(Map<DataRole, List<SourceTable>> tables, List<String> warnings) {
        List<SourceTable> landings = Objects.requireNonNullElse(tables.remove(DataRole.LANDINGS), List.of());
        List<SourceTable> discards = Objects.requireNonNullElse(tables.remove(DataRole.DISCARDS), List.of());
        List<SourceTable> parts =
                Stream.concat(landings.stream(), discards.stream()).toList();
        List<SourceTable> catches = tables.getOrDefault(DataRole.CATCH, List.of());
        if (catches.isEmpty() && discards.isEmpty() && !landings.isEmpty()) {
            tables.put(DataRole.CATCH, landings);
            warnings.add(
                    landings.get(0).file() + ": there are no discards and no catch, so these landings are the catch");
        }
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
        Table total = parts.size() == 2 ? sum(first, parts.get(1), catches) : model.table();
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

    private static Table sum(SourceTable landings, SourceTable discards, List<SourceTable> catches) {
        return Table.of(landings.table().years(), landings.table().ages(), (year, age) -> {
            double landed = landings.table().get(year, age);
            double discarded = discards.table().get(year, age);
            // Discards that were not estimated are left missing, and the catch is then the landings.
            if (landed > 0
                    && !(discarded >= 0)
                    && catches.stream()
                            .anyMatch(all -> Math.abs(all.table().get(year, age) / landed - 1) <= ROUNDING)) {
                return landed;
            }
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
                    + Wording.runs(years) + "; they give only the landed fraction");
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
