package sam.core.projection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import sam.api.data.Fleet;
import sam.api.distribution.Correlation;
import sam.api.distribution.Normal;
import sam.autodiff.Columns;
import sam.autodiff.Var;
import sam.core.internal.joint.ErrorBlock;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.law.ProcessLaw;
import sam.core.internal.model.StockModel;
import sam.multistock.settings.ScaledFishing;

/** The innovations of the stocks of one projection. Each stock has its own, but for what the model ties together. */
final class Innovations {
    private record Cell(ErrorBlock.Slot slot, int year) {}

    private final StatedModel model;
    private final Draws draws;
    private final List<String> stocks;

    /** The standardised errors that the fit has estimated, and that a future error of another stock goes with. */
    private final Map<Cell, double[]> known = new HashMap<>();

    Innovations(StatedModel model, Draws draws, List<String> stocks) {
        this.model = model;
        this.draws = draws;
        this.stocks = stocks;
    }

    /** Asks for the fit's errors that future ones depend on. There are some only where the stocks are out of step. */
    void ask(StateDraws states, Map<String, Future> futures) {
        ToIntFunction<ErrorBlock.Slot> lastKnown = slot -> {
            int base = Objects.requireNonNull(futures.get(slot.stock())).years().first();
            return base
                    + (model.year(slot.stock(), base)
                                    .survivalError(slot.age() - 1)
                                    .isPresent()
                            ? 1
                            : 0);
        };
        for (ErrorBlock block : model.errorBlocks()) {
            List<ErrorBlock.Slot> slots = projected(block);
            int firstOpen = slots.stream()
                    .mapToInt(slot -> lastKnown.applyAsInt(slot) + 1 - slot.lag())
                    .min()
                    .orElse(0);
            for (ErrorBlock.Slot slot : slots) {
                model.errors().byYear(slot).keySet().stream()
                        .filter(year -> year >= firstOpen + slot.lag() && year <= lastKnown.applyAsInt(slot))
                        .sorted()
                        .forEach(year -> known.put(
                                new Cell(slot, year),
                                states.ask(
                                        "the error of N at age " + slot.age() + " in " + year,
                                        stated -> Objects.requireNonNull(
                                                stated.errors().byYear(slot).get(year)))));
            }
        }
    }

    /** Those of a stock's log N at an age and in a year. */
    double[] numbers(String stock, int age, int year, ProcessLaw law) {
        for (ErrorBlock block : model.errorBlocks()) {
            for (ErrorBlock.Slot slot : block.slots()) {
                if (slot.stock().equals(stock) && slot.age() == age) {
                    return correlated(block, slot, year - slot.lag());
                }
            }
        }
        return draws.innovations(law::innovation, stream(stock, age, year));
    }

    /** Those of one state of a fleet's F. A follower's first states are its leader's, and so are their innovations. */
    double[] fishing(String stock, Fleet fleet, int state, int year, ProcessLaw law) {
        for (ScaledFishing scaled : model.assessment().scaledFishing()) {
            if (scaled.stock().equals(stock) && stocks.contains(scaled.leader())) {
                StockModel leader = model.stock(scaled.leader());
                Fleet led = scaled.leading(fleet, leader.stock()).orElseThrow();
                if (state
                        < leader.processes()
                                .fishingStates(led, leader.stock().years().last())
                                .size()) {
                    return fishing(scaled.leader(), led, state, year, law);
                }
            }
        }
        return draws.innovations(
                law::innovation,
                streams(stock).branch("F " + model.stock(stock).stock().number(fleet), state).stream("", year));
    }

    /** Draws each error of one step of a block given those before it, with the known ones first. */
    private double[] correlated(ErrorBlock block, ErrorBlock.Slot wanted, int step) {
        List<ErrorBlock.Slot> order = projected(block).stream()
                .sorted(Comparator.comparing(slot -> !known.containsKey(new Cell(slot, step + slot.lag()))))
                .toList();
        int[] places = order.stream().mapToInt(block.slots()::indexOf).toArray();
        Correlation correlation = Correlation.of(
                places.length,
                (i, j) -> block.correlation().between(Math.max(places[i], places[j]), Math.min(places[i], places[j])));
        Columns columns = new Columns(draws.count());
        List<Var> errors = new ArrayList<>();
        for (ErrorBlock.Slot slot : order.subList(0, order.indexOf(wanted) + 1)) {
            double[] estimated = known.get(new Cell(slot, step + slot.lag()));
            Normal next = correlation.next(errors);
            RandomGenerator random = stream(slot.stock(), slot.age(), step + slot.lag());
            errors.add(
                    estimated != null
                            ? columns.of(estimated)
                            : next.mean()
                                    .plus(next.sd()
                                            .times(columns.of(
                                                    draws.innovations(RandomGenerator::nextGaussian, random)))));
        }
        return columns.evaluate(errors.get(errors.size() - 1));
    }

    private List<ErrorBlock.Slot> projected(ErrorBlock block) {
        return block.slots().stream()
                .filter(slot -> stocks.contains(slot.stock()))
                .toList();
    }

    private RandomGenerator stream(String stock, int age, int year) {
        return streams(stock).branch("N", age).stream("", year);
    }

    private RandomStreams streams(String stock) {
        return draws.streams().branch("stock", stocks.indexOf(stock));
    }
}
