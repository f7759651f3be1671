package sam.io.internal.data.asap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.checks.Wording;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.io.internal.data.Bundle;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.SourceSurvey;
import sam.io.internal.data.SourceTable;
import sam.io.internal.data.StatedTotals;
import sam.io.internal.text.NumberText;
import sam.io.internal.text.TextFile;

/** Turns ASAP's totals and age compositions into numbers at age. */
public final class AsapStock {
    private static final int LONGEST_HEAD = 30;

    private final AsapInput input;
    private final List<String> warnings;
    private final Map<DataRole, List<SourceTable>> tables = new EnumMap<>(DataRole.class);

    private AsapStock(AsapInput input, List<String> warnings) {
        this.input = input;
        this.warnings = warnings;
    }

    public static Bundle read(TextFile file, List<String> warnings) {
        return new AsapStock(new AsapInput(file), warnings).bundle();
    }

    private Bundle bundle() {
        warn("only the data are read, and none of ASAP's settings or CVs; its average F is over ages " + input.fbar
                + ", which fbar in model.yaml can set");
        add(DataRole.NATURAL_MORTALITY, input.naturalMortality);
        add(DataRole.MATURITY, input.maturity);
        add(DataRole.STOCK_WEIGHT, input.stockWeight);
        SourceTable spawning = input.maturity.with(Table.filled(input.years, input.ages, input.spawningTime));
        add(DataRole.F_BEFORE_SPAWNING, spawning);
        add(DataRole.M_BEFORE_SPAWNING, spawning);
        input.fleets.forEach(this::addFleet);
        List<SourceSurvey> surveys = new ArrayList<>();
        List<Map<Integer, Double>> surveySizes = new ArrayList<>();
        input.indices.forEach(index -> survey(index).ifPresent(fleet -> {
            surveys.add(new SourceSurvey(fleet, Optional.empty()));
            surveySizes.add(sampleSizes(index.rows().table(), input.ages.last() + 1));
        }));
        input.switchedOff.forEach(
                name -> warn("index " + TextFile.quote(name) + " is switched off in the file, and was left out"));
        if (input.sampleSizes.isEmpty()) {
            warn("the sample sizes of the catch were not found after the indices, so every age composition is used");
        }
        List<Map<Integer, Double>> catchSizes = input.sampleSizes.stream()
                .flatMap(sizes -> sizes.ages().toList().stream().map(fleet -> sampleSizes(sizes, fleet)))
                .toList();
        return new Bundle(
                tables,
                Optional.of(surveys),
                Map.of(),
                Map.of(DataRole.CATCH, catchSizes, DataRole.SURVEYS, surveySizes));
    }

    private Map<Integer, Double> sampleSizes(Table table, int column) {
        return input.years.toList().stream()
                .filter(year -> table.get(year, column) > 0)
                .collect(Collectors.toMap(year -> year, year -> table.get(year, column)));
    }

    private void addFleet(AsapInput.CatchFleet fleet) {
        Table landed = numbers(fleet.landings(), fleet.ages(), fleet.landingWeight());
        Table discarded = numbers(fleet.discards(), fleet.ages(), fleet.discardWeight());
        int number = tables.getOrDefault(DataRole.CATCH, List.of()).size() + 1;
        IntPredicate unsampled = unsampled(number, landed);
        Table caught = Table.of(
                input.years,
                fleet.ages(),
                (year, age) -> unsampled.test(year) ? Double.NaN : landed.get(year, age) + discarded.get(year, age));
        warnOfLostYears(
                "the catch of fleet " + number,
                year -> !unsampled.test(year)
                        && Double.isNaN(caught.get(year, fleet.ages().first())));
        Table fraction = Table.of(
                input.years,
                input.ages,
                (year, age) -> caught.get(year, age) > 0 ? landed.get(year, age) / caught.get(year, age) : 1);
        SourceTable source = fleet.landings();
        add(DataRole.CATCH, fleet.name().map(source::named).orElse(source).with(caught));
        add(DataRole.LANDED_FRACTION, source.with(fraction));
        add(DataRole.LANDING_WEIGHT, source.with(fleet.landingWeight()));
        add(DataRole.DISCARD_WEIGHT, source.with(fleet.discardWeight()));
        add(DataRole.CATCH_WEIGHT, source.with(Table.of(input.years, input.ages, (year, age) -> {
            double share = fraction.get(year, age);
            double weight = fleet.landingWeight().get(year, age);
            return share == 1
                    ? weight
                    : share * weight + (1 - share) * fleet.discardWeight().get(year, age);
        })));
    }

    /** The years whose composition ASAP passes over, so that it may be a filler. A fleet needs some that it does not. */
    private IntPredicate unsampled(int fleet, Table landed) {
        List<Integer> fished = input.years.toList().stream()
                .filter(year -> landed.ages().toList().stream().anyMatch(age -> landed.get(year, age) > 0))
                .toList();
        List<Integer> years = fished.stream()
                .filter(year -> input.sampleSizes
                        .filter(sizes -> sizes.get(year, fleet) <= 0)
                        .isPresent())
                .toList();
        boolean all = years.size() == fished.size();
        if (!years.isEmpty()) {
            warn("the catch of fleet " + fleet + " has a sample size of 0 in " + Wording.runs(years)
                    + (all
                            ? ", which is every year; its age compositions are used all the same"
                            : ", and is missing there"));
        }
        return year -> !all && years.contains(year);
    }

    /** The composition, scaled so that it weighs the row's total. */
    private Table numbers(SourceTable source, Range ages, Table weight) {
        Table rows = source.table();
        int totalColumn = input.ages.last() + 1;
        warnings.addAll(StatedTotals.inRows(source, ages, totalColumn, weight));
        Table scaled = scaled(source, ages, totalColumn, rows::get, weight::get);
        return Table.of(input.years, ages, (year, age) -> rows.get(year, totalColumn) <= 0 ? 0 : scaled.get(year, age));
    }

    /** Numbers in the given proportions whose sizes sum to the total; NaN in a year that lacks either. */
    private Table scaled(SourceTable source, Range ages, int totalColumn, Matrix.Entries share, Matrix.Entries size) {
        double[] factors = new double[input.years.size()];
        for (int year : input.years) {
            double total = source.table().get(year, totalColumn);
            double sum = 0;
            for (int age : ages) {
                double part = share.at(year, age);
                if (total > 0 && part > 0 && !(size.at(year, age) >= 0 && Double.isFinite(part))) {
                    throw InputException.at(
                            source.place(year),
                            "there are fish of age " + age + " in " + year + ", but their weight is not above 0");
                }
                sum += part > 0 ? part * size.at(year, age) : part == 0 ? 0 : Double.NaN;
            }
            double factor = total / sum;
            factors[year - input.years.first()] = factor > 0 && Double.isFinite(factor) ? factor : Double.NaN;
        }
        return Table.of(input.years, ages, (year, age) -> share.at(year, age) * factors[year - input.years.first()]);
    }

    private Optional<Fleet> survey(AsapInput.Index index) {
        String name = "index " + TextFile.quote(index.name());
        Table rows = index.rows().table();
        int[] observed = input.years.toList().stream()
                .mapToInt(Integer::intValue)
                .filter(year -> rows.get(year, AsapInput.TOTAL_COLUMN) > 0)
                .toArray();
        if (observed.length == 0) {
            warn(name + " is switched on, but has no value above 0, and was left out");
            return Optional.empty();
        }
        Range years = new Range(observed[0], observed[observed.length - 1]);
        double time = index.month() < 0 ? 0.5 : Math.max(0, index.month() - 1) / 12;
        if (index.month() < 0) {
            warn(name + " is of the year's average stock, and was put at the middle of the year");
        } else if (index.month() < 1) {
            warn(name + " has month " + NumberText.of(index.month())
                    + ", and was put at the start of the year, which is month 1");
        }
        boolean oneAge = index.ages().size() == 1;
        if (!oneAge
                && !(index.byAge()
                        && Arrays.stream(observed).anyMatch(year -> rows.get(year, input.ages.last() + 1) > 0))) {
            warn(name + " is a total in " + (index.totalInWeight() ? "weight" : "numbers")
                    + ", and was read as an aggregated index. It is fitted as SSB unless model.yaml says under fleets what it"
                    + " measures, as in {measures: " + (index.totalInWeight() ? "biomass" : "abundance") + ", ages: "
                    + index.ages() + "}");
            Matrix.Entries total = (year, _age) ->
                    rows.get(year, AsapInput.TOTAL_COLUMN) < 0 ? Double.NaN : rows.get(year, AsapInput.TOTAL_COLUMN);
            return Optional.of(Fleet.survey(index.name(), Table.of(years, Range.of(Fleet.NO_AGE), total), time));
        }
        if (!index.byAge()) {
            warn(name + " is a total of age " + index.ages() + " alone, and was read as a survey of that age");
        }
        Matrix.Entries share = (year, age) -> {
            if (oneAge) {
                return 1;
            }
            if (!(rows.get(year, input.ages.last() + 1) > 0)) {
                return Double.NaN;
            }
            double given = rows.get(year, age);
            return index.agesInWeight() && given > 0 ? given / index.weight().get(year, age) : given;
        };
        Table numbers = scaled(
                index.rows(),
                index.ages(),
                AsapInput.TOTAL_COLUMN,
                share,
                (year, age) -> index.totalInWeight() ? index.weight().get(year, age) : 1);
        warnOfLostYears(
                name,
                year -> rows.get(year, AsapInput.TOTAL_COLUMN) > 0
                        && Double.isNaN(numbers.get(year, index.ages().first())));
        return Optional.of(Fleet.survey(index.name(), Table.of(years, index.ages(), numbers::get), time));
    }

    private void warnOfLostYears(String owner, IntPredicate lost) {
        List<Integer> years = input.years.toList().stream().filter(lost::test).toList();
        if (!years.isEmpty()) {
            warn(owner + " has a total but no usable age composition in " + Wording.runs(years)
                    + ", and is missing there");
        }
    }

    private void add(DataRole role, SourceTable table) {
        tables.computeIfAbsent(role, _role -> new ArrayList<>()).add(table);
    }

    private void warn(String text) {
        warnings.add(input.file.name() + ": " + text);
    }

    public static boolean isOne(TextFile file) {
        return file.lines().stream()
                .map(line -> line.text().strip())
                .filter(text -> !text.isEmpty())
                .limit(LONGEST_HEAD)
                .anyMatch(text -> text.matches("(?i)\"?#+\\s*+(?:ASAP VERSION 3|Number of Years).*"));
    }
}
