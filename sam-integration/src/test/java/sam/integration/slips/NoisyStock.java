package sam.integration.slips;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import sam.api.Assessment;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.checks.Slips;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.ModelSettings;

/** A simulated stock with sampling noise in its weights and maturity as well as in its catch, two surveys and an index. */
record NoisyStock(Map<Part, Table> tables) {
    static final Range YEARS = new Range(2006, 2020);
    static final Range AGES = new Range(1, 6);

    /** Its tables. */
    enum Part {
        CATCH,
        SPRING,
        AUTUMN,
        EGGS,
        STOCK_WEIGHT,
        CATCH_WEIGHT,
        LANDING_WEIGHT,
        DISCARD_WEIGHT,
        LANDED_FRACTION,
        MATURITY,
        NATURAL_MORTALITY,
        F_BEFORE_SPAWNING,
        M_BEFORE_SPAWNING
    }

    static NoisyStock of(long seed) {
        Random random = new Random(seed);
        DoubleUnaryOperator noise = sd -> Math.exp(sd * random.nextGaussian());
        Table m = table((year, age) -> 0.15 + 0.3 / age);
        double[] effort = new double[YEARS.size()];
        Arrays.setAll(effort, t -> (t == 0 ? 0.4 : effort[t - 1]) * noise.applyAsDouble(0.1));
        Table f = table((year, age) ->
                effort[year - YEARS.first()] * noise.applyAsDouble(0.05) / (1 + Math.exp(-1.5 * (age - 2.5))));
        Table z = table((year, age) -> f.get(year, age) + m.get(year, age));
        Table n = numbers(z, noise);
        Table weight = table((year, age) -> 5 * Math.pow(1 - Math.exp(-0.3 * age), 3) * noise.applyAsDouble(0.05));
        Table mature = table((year, age) -> 1 / (1 + Math.exp(-1.6 * (age - 3.5)) * noise.applyAsDouble(0.15)));
        Table landed = table((year, age) -> 1 / (1 + Math.exp(-1.2 * (age - 1.5)) * noise.applyAsDouble(0.15)));
        Table landing = table((year, age) -> 1.15 * weight.get(year, age) * noise.applyAsDouble(0.03));
        Table discard = table((year, age) -> 0.8 * weight.get(year, age) * noise.applyAsDouble(0.05));
        Map<Part, Table> tables = new EnumMap<>(Part.class);
        tables.put(
                Part.CATCH,
                table((y, a) -> n.get(y, a)
                        * f.get(y, a)
                        / z.get(y, a)
                        * -Math.expm1(-z.get(y, a))
                        * noise.applyAsDouble(0.15)));
        tables.put(
                Part.SPRING,
                table((y, a) -> 0.01 * n.get(y, a) * Math.exp(-0.2 * z.get(y, a)) * noise.applyAsDouble(0.2)));
        tables.put(
                Part.AUTUMN,
                table((y, a) -> 0.002 * a * n.get(y, a) * Math.exp(-0.8 * z.get(y, a)) * noise.applyAsDouble(0.3)));
        tables.put(
                Part.EGGS,
                Table.of(
                        YEARS,
                        Range.of(Fleet.NO_AGE),
                        (y, _age) -> noise.applyAsDouble(0.2)
                                * AGES.toList().stream()
                                        .mapToDouble(a -> n.get(y, a)
                                                * weight.get(y, a)
                                                * mature.get(y, a)
                                                * Math.exp(-0.25 * z.get(y, a)))
                                        .sum()));
        tables.put(Part.STOCK_WEIGHT, weight);
        tables.put(
                Part.CATCH_WEIGHT,
                table((y, a) -> landed.get(y, a) * landing.get(y, a) + (1 - landed.get(y, a)) * discard.get(y, a)));
        tables.put(Part.LANDING_WEIGHT, landing);
        tables.put(Part.DISCARD_WEIGHT, discard);
        tables.put(Part.LANDED_FRACTION, landed);
        tables.put(Part.MATURITY, mature);
        tables.put(Part.NATURAL_MORTALITY, m);
        tables.put(Part.F_BEFORE_SPAWNING, Table.filled(YEARS, AGES, 0.25));
        tables.put(Part.M_BEFORE_SPAWNING, Table.filled(YEARS, AGES, 0.25));
        return new NoisyStock(tables);
    }

    private static Table numbers(Table z, DoubleUnaryOperator noise) {
        double[][] n = new double[YEARS.size()][AGES.size()];
        for (int t = 0; t < n.length; t++) {
            n[t][0] = 1e5 * noise.applyAsDouble(0.5);
            for (int i = 1; i < AGES.size(); i++) {
                int before = YEARS.first() + t - 1;
                double stayers = t > 0 && i == AGES.size() - 1 ? n[t - 1][i] * Math.exp(-z.get(before, i + 1)) : 0;
                n[t][i] = t == 0
                        ? 1e5 * Math.exp(-0.5 * i) * noise.applyAsDouble(0.5)
                        : (n[t - 1][i - 1] * Math.exp(-z.get(before, i)) + stayers) * noise.applyAsDouble(0.1);
            }
        }
        return new Table(YEARS, AGES, Matrix.of(n));
    }

    private static Table table(Matrix.Entries cell) {
        return Table.of(YEARS, AGES, cell);
    }

    Table get(Part part) {
        return tables.get(part);
    }

    NoisyStock with(Part part, Table table) {
        Map<Part, Table> changed = new EnumMap<>(tables);
        changed.put(part, table);
        return new NoisyStock(changed);
    }

    /** This stock with one table's cells computed anew. */
    NoisyStock with(Part part, Matrix.Entries cell) {
        return with(part, Table.of(get(part).years(), get(part).ages(), cell));
    }

    /** This stock with a block of one table multiplied. */
    NoisyStock times(Part part, Range years, Range ages, double factor) {
        return with(part, (y, a) -> get(part).get(y, a) * (years.contains(y) && ages.contains(a) ? factor : 1));
    }

    /** This stock with the row of the year before in place of a year's own. */
    NoisyStock repeated(Part part, int year) {
        return with(part, (y, a) -> get(part).get(y == year ? y - 1 : y, a));
    }

    /** This stock with a row moved by one age. The cell that it leaves holds 0, or else keeps its value. */
    NoisyStock shifted(Part part, int year, int step, boolean zero) {
        Table table = get(part);
        return with(
                part,
                (y, a) -> y != year
                        ? table.get(y, a)
                        : table.ages().contains(a - step) ? table.get(y, a - step) : zero ? 0 : table.get(y, a));
    }

    Stock stock() {
        Fishery fishery = new Fishery(
                get(Part.CATCH_WEIGHT),
                get(Part.LANDING_WEIGHT),
                get(Part.DISCARD_WEIGHT),
                get(Part.LANDED_FRACTION),
                get(Part.F_BEFORE_SPAWNING));
        return new Stock(
                "Noisy",
                List.of(
                        Fleet.catches("Catch", get(Part.CATCH), fishery),
                        Fleet.survey("Spring", get(Part.SPRING), 0.2),
                        Fleet.survey("Autumn", get(Part.AUTUMN), 0.8),
                        Fleet.survey("Eggs", get(Part.EGGS), 0.25)),
                new Biology(
                        get(Part.NATURAL_MORTALITY),
                        get(Part.STOCK_WEIGHT),
                        get(Part.MATURITY),
                        get(Part.M_BEFORE_SPAWNING)));
    }

    Assessment assessment() {
        return new Assessment(
                stock(), ModelSettings.builder().fbar(new Range(3, 5)).build());
    }

    /** The slips that the checks find, in words. */
    List<String> slips() {
        return Slips.untold(assessment());
    }
}
