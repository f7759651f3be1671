package sam.forecast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.autodiff.Columns;
import sam.autodiff.Var;
import sam.core.internal.model.YearState;

/** One year of one scenario, as the model's own formulas over all draws, with a factor on each fleet's F to be set. */
final class Season {
    /** How often recruits that count in the SSB that spawns them are put back into the curve. */
    private static final int ROUNDS = 60;

    private final Outlook outlook;
    private final Conditions conditions;
    private final Start start;
    private final Columns columns;
    private final double[][] logFactors;
    private final boolean[] closed;
    private final YearState state;
    private final List<Var> survivors;
    private Var unsettled = Var.ZERO;

    /** Starts with each fleet's factor as it last was, and at zero for a closed fleet. */
    Season(Outlook outlook, Conditions conditions, Start start) {
        this.outlook = outlook;
        this.conditions = conditions;
        this.start = start;
        columns = new Columns(outlook.noise().rows());
        logFactors = new double[outlook.fleets().size()][outlook.noise().rows()];
        closed = new boolean[logFactors.length];
        Map<String, Map<Integer, Var>> logF = conditions.logF(columns);
        for (int fleet = 0; fleet < logFactors.length; fleet++) {
            closed[fleet] = start.fleets().get(fleet).closed;
            scale(fleet, new double[] {closed[fleet] ? Double.NEGATIVE_INFINITY : 0});
            Var factor = columns.of(logFactors[fleet]);
            Objects.requireNonNull(logF.get(outlook.fleets().get(fleet).name()))
                    .replaceAll((age, own) -> own.plus(factor));
        }
        state = outlook.state(
                year(),
                columns,
                logF,
                start.logNumbers().stream().map(columns::of).toList());
        recruit();
        survivors = outlook.processes().survive(state, age -> columns.of(conditions.survivalError(age)));
    }

    Outlook outlook() {
        return outlook;
    }

    int year() {
        return conditions.year();
    }

    Start start() {
        return start;
    }

    YearState state() {
        return state;
    }

    /** Sets a fleet's factor to the one that it came with, times the exponential of one step for all draws or one for each. */
    void scale(int fleet, double[] steps) {
        double[] offset = start.fleets().get(fleet).offset;
        Arrays.setAll(logFactors[fleet], row -> offset[row] + steps[steps.length == 1 ? 0 : row]);
    }

    /** Says whether a fleet stays stopped under later targets for the total. */
    void setClosed(int fleet, boolean value) {
        closed[fleet] = value;
    }

    /** Each expression's value in every draw, at the factors as they are now. */
    double[][] values(List<Var> expressions) {
        double[][] values = columns.evaluate(expressions);
        for (double[] column : values) {
            for (double value : column) {
                if (!Double.isFinite(value)) {
                    throw new InputException("the forecast has no finite values in " + year()
                            + ". The stock, or the formula of its recruitment or F process, has run out of range");
                }
            }
        }
        return values;
    }

    double[] values(Var expression) {
        return values(List.of(expression))[0];
    }

    double median(Var expression) {
        return Quantiles.median(values(expression));
    }

    /** The fleets' F, averaged over the ages of Fbar or, if they catch none of those, over all. */
    Var level(List<Fleet> fleets) {
        boolean inFbar = fleets.stream()
                .anyMatch(fleet -> outlook.fbarAges().toList().stream().anyMatch(age -> state.fishes(age, fleet)));
        Range ages = inFbar ? outlook.fbarAges() : outlook.ages();
        return sum(fleets, ages, state::fishingMortality).dividedBy(ages.size());
    }

    /** The fleets' part of Fbar. */
    Var fbar(List<Fleet> fleets, Part part) {
        return fishing(fleets, outlook.fbarAges(), part);
    }

    /** The fleets' mean F over some ages. */
    Var fishing(List<Fleet> fleets, Range ages, Part part) {
        return sum(
                        fleets,
                        ages,
                        (age, fleet) -> state.fishingMortality(age, fleet).times(share(part, age, fleet)))
                .dividedBy(ages.size());
    }

    /** The weight that the fleets take. */
    Var weight(List<Fleet> fleets, Part part) {
        return sum(fleets, outlook.ages(), (age, fleet) -> {
            Var whole = state.catchWeight(age, fleet);
            Var landed = part == Part.CATCH ? whole : outlook.biology().landedWeight(state, age, fleet);
            return state.catchNumbers(age, fleet).times(part == Part.DISCARDS ? whole.minus(landed) : landed);
        });
    }

    /** The following year, with the survivors of the factors as they are now. */
    Season next() {
        int first = outlook.ages().first();
        if (DoubleStream.of(values(unsettled)).anyMatch(change -> Math.abs(change) > 1e-7)) {
            throw new InputException(
                    "the recruits of " + year() + " count in the SSB that spawns them, and the two do not settle");
        }
        List<Var> numbers = new ArrayList<>(List.of(state.logNumbers(first)));
        numbers.addAll(survivors);
        Map<Integer, double[]> logSsb = new HashMap<>();
        if (outlook.settings().recruitsFromModel() && first > 0) {
            logSsb.putAll(start.logSsb());
            logSsb.remove(year() - first);
            logSsb.put(year(), values(state.ssb().log()));
        }
        List<Start.Fleet> fleets = new ArrayList<>();
        for (int fleet = 0; fleet < logFactors.length; fleet++) {
            boolean fished = logFactors[fleet][0] > Double.NEGATIVE_INFINITY;
            fleets.add(new Start.Fleet(
                    fished ? logFactors[fleet].clone() : start.fleets().get(fleet).offset,
                    closed[fleet],
                    median(level(List.of(outlook.fleets().get(fleet))))));
        }
        return new Season(
                outlook,
                conditions.next(),
                new Start(List.of(values(numbers)), logSsb, fleets, median(level(outlook.fleets()))));
    }

    private void recruit() {
        int age = outlook.ages().first();
        Var given = columns.of(conditions.recruits());
        if (!conditions.followsCurve()) {
            state.setLogNumbers(age, given);
            return;
        }
        Var previous = state.logNumbers(age);
        Supplier<Var> ssb = age == 0
                ? state::ssb
                : () -> columns.of(Objects.requireNonNull(start.logSsb().get(year() - age)))
                        .exp();
        Var maturity = outlook.biology().traits(year(), columns).maturity().at(year(), age);
        boolean circular = age == 0 && !(maturity.isConstant() && maturity.value() == 0);
        for (int round = 0; round < (circular ? ROUNDS : 1); round++) {
            Var recruits =
                    outlook.processes().logRecruits(year(), ssb, previous).plus(given);
            unsettled = circular ? recruits.minus(state.logNumbers(age)) : Var.ZERO;
            state.setLogNumbers(age, recruits);
        }
    }

    private double share(Part part, int age, Fleet fleet) {
        if (part == Part.CATCH) {
            return 1;
        }
        double landed = outlook.biology().landedFraction(year(), age, fleet);
        return part == Part.LANDINGS ? landed : 1 - landed;
    }

    private Var sum(List<Fleet> fleets, Range ages, BiFunction<Integer, Fleet, Var> term) {
        Var sum = Var.ZERO;
        for (Fleet fleet : fleets) {
            for (int age : ages) {
                sum = state.fishes(age, fleet) ? sum.plus(term.apply(age, fleet)) : sum;
            }
        }
        return sum;
    }

    /** All of a catch, or one of its parts. */
    enum Part {
        CATCH,
        LANDINGS,
        DISCARDS
    }
}
