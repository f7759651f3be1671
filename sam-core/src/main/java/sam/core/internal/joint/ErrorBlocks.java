package sam.core.internal.joint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import sam.api.InputException;
import sam.api.Range;
import sam.api.distribution.Correlation;
import sam.api.plugin.Scale;
import sam.autodiff.Var;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.Parameters;
import sam.multistock.settings.ErrorCorrelation;

/** Declares the correlations between stocks, and gives the blocks of errors that they join. */
final class ErrorBlocks {
    private static final String QUANTITY = "stock-correlation";

    private final Roster roster;
    private final Parameters parameters;
    private final Curves curves;

    ErrorBlocks(Roster roster, Parameters parameters, Curves curves) {
        this.roster = roster;
        this.parameters = parameters;
        this.curves = curves;
    }

    List<ErrorBlock> declare(List<ErrorCorrelation> settings) {
        Set<Map.Entry<String, Integer>> taken = new HashSet<>();
        List<ErrorBlock> blocks = new ArrayList<>();
        for (ErrorCorrelation setting : settings) {
            List<List<ErrorBlock.Slot>> groups = slots(setting);
            for (ErrorBlock.Slot slot : groups.stream().flatMap(List::stream).toList()) {
                if (!taken.add(Map.entry(slot.stock(), slot.age()))) {
                    throw InputException.at(
                            setting.place(),
                            "the errors of " + slot.stock() + " at age " + slot.age()
                                    + " are in two correlations, but can be in one only");
                }
            }
            if (setting instanceof ErrorCorrelation.Survivors survivors) {
                blocks.addAll(byAge(survivors, groups));
            } else {
                blocks.add(single(setting, groups.get(0)));
            }
        }
        return blocks;
    }

    private List<List<ErrorBlock.Slot>> slots(ErrorCorrelation setting) {
        if (setting instanceof ErrorCorrelation.Recruits recruits) {
            return List.of(roster.several(recruits.stocks(), setting.place()).stream()
                    .map(stock -> {
                        int age = roster.used(stock).ages().first();
                        return new ErrorBlock.Slot(stock, age, recruits.byYearClass() ? age : 0);
                    })
                    .toList());
        }
        if (setting instanceof ErrorCorrelation.Between between) {
            return List.of(named(between));
        }
        ErrorCorrelation.Survivors survivors = (ErrorCorrelation.Survivors) setting;
        List<String> stocks = roster.several(survivors.stocks(), setting.place());
        Range all = stocks.stream()
                .map(stock -> roster.used(stock).ages())
                .reduce(Range::span)
                .orElseThrow();
        List<List<ErrorBlock.Slot>> groups = all.toList().stream()
                .filter(survivors.ages().orElse(all)::contains)
                .map(age -> stocks.stream()
                        .filter(stock -> survives(stock, age))
                        .map(stock -> new ErrorBlock.Slot(stock, age, 0))
                        .toList())
                .filter(slots -> slots.size() > 1)
                .toList();
        if (groups.isEmpty()) {
            throw InputException.at(
                    setting.place(),
                    "no two of " + stocks + " have survivors at the same age"
                            + survivors.ages().map(ages -> " within " + ages).orElse(""));
        }
        return groups;
    }

    private List<ErrorBlock.Slot> named(ErrorCorrelation.Between between) {
        if (between.ages().isEmpty()) {
            throw InputException.at(between.place(), "this needs an age for each of two or more stocks");
        }
        List<ErrorBlock.Slot> slots = new ArrayList<>();
        for (String stock : roster.several(between.ages().keySet(), between.place())) {
            int age = Objects.requireNonNull(between.ages().get(stock));
            if (!roster.used(stock).ages().contains(age)) {
                throw InputException.at(
                        between.place(),
                        stock + " has the ages " + roster.used(stock).ages() + ", and not " + age);
            }
            slots.add(new ErrorBlock.Slot(stock, age, 0));
        }
        return slots;
    }

    private boolean survives(String stock, int age) {
        Range ages = roster.used(stock).ages();
        return age > ages.first() && age <= ages.last();
    }

    private ErrorBlock single(ErrorCorrelation setting, List<ErrorBlock.Slot> slots) {
        boolean recruits = setting instanceof ErrorCorrelation.Recruits;
        IntFunction<String> label =
                i -> slots.get(i).stock() + (recruits ? "" : "-" + slots.get(i).age());
        Correlation correlation = Partials.correlation(slots.size(), (i, j) -> {
            requireCommonYears(slots.get(j), slots.get(i), setting.place());
            return parameters.natural(
                    Parameters.name(QUANTITY, recruits ? "recruitment" : "", label.apply(j), label.apply(i)),
                    Scale.CORRELATION,
                    0);
        });
        return new ErrorBlock(slots, correlation, setting.place());
    }

    /** Each age takes its part of a matrix over all the stocks, so a parameter means the same at every age. */
    private List<ErrorBlock> byAge(ErrorCorrelation.Survivors setting, List<List<ErrorBlock.Slot>> groups) {
        List<String> stocks = roster.several(setting.stocks(), setting.place());
        Map<List<Integer>, IntFunction<Var>> partials = new HashMap<>();
        List<ErrorBlock> blocks = new ArrayList<>();
        for (List<ErrorBlock.Slot> slots : groups) {
            Correlation whole = Partials.correlation(
                    stocks.size(),
                    (i, j) -> partials.computeIfAbsent(
                                    List.of(i, j), pair -> curve(setting, stocks.get(j), stocks.get(i), groups))
                            .apply(slots.get(0).age()));
            blocks.add(new ErrorBlock(
                    slots,
                    whole.among(slots.stream()
                            .map(slot -> stocks.indexOf(slot.stock()))
                            .toList()),
                    setting.place()));
        }
        return blocks;
    }

    /** One pair's curve over the ages that both have. Beyond them it stays level. */
    private IntFunction<Var> curve(
            ErrorCorrelation.Survivors setting, String first, String second, List<List<ErrorBlock.Slot>> groups) {
        List<Integer> ages = groups.stream()
                .map(slots -> slots.get(0).age())
                .filter(age -> survives(first, age) && survives(second, age))
                .toList();
        if (ages.isEmpty()) {
            return age -> Var.ZERO;
        }
        requireCommonYears(new ErrorBlock.Slot(first, 0, 0), new ErrorBlock.Slot(second, 0, 0), setting.place());
        String name = Parameters.name(
                QUANTITY, "survival" + setting.ages().map(range -> "-" + range).orElse(""), first, second);
        Curves.Curve curve =
                curves.declare(Owner.POPULATION, name, setting.smoother(), ages, Scale.CORRELATION, age -> 0);
        return age -> curve.at(Math.max(ages.get(0), Math.min(ages.get(ages.size() - 1), age)));
    }

    private void requireCommonYears(ErrorBlock.Slot one, ErrorBlock.Slot other, String place) {
        Range first = roster.used(one.stock()).years();
        Range second = roster.used(other.stock()).years();
        if (Math.max(first.first() - one.lag(), second.first() - other.lag())
                >= Math.min(first.last() - one.lag(), second.last() - other.lag())) {
            throw InputException.at(
                    place,
                    one.stock() + " (" + first + ") and " + other.stock() + " (" + second
                            + ") have no errors in the same year, so they cannot be correlated");
        }
    }
}
