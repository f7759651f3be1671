package sam.forecast.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.distribution.Correlation;
import sam.api.distribution.Normal;
import sam.autodiff.Columns;
import sam.autodiff.Var;
import sam.core.internal.model.StockModel;

/** The random numbers of the stocks of one forecast. Each stock has its own, but for what the model ties together. */
final class Chance {
    private record Cell(int stock, int age, int year) {}

    private final List<Member> members;
    private final Links links;
    private final Noise common;
    /** The standardised errors that the fit has estimated, and that a future error of another stock goes with. */
    private final Map<Cell, double[]> known = new HashMap<>();

    Chance(List<Member> members, Links links) {
        this.members = members;
        this.links = links;
        common = members.get(0).noise();
    }

    /** Whether there are several stocks. */
    boolean isShared() {
        return members.size() > 1;
    }

    Noise noise(int stock) {
        return stock == 0 ? common : new Noise(common.stream("stock", 0, stock).nextLong(), common.rows());
    }

    /** Asks for the fit's errors that future ones depend on. There are some only where the stocks are out of step. */
    void ask(JointDraws draws) {
        for (Links.Block block : links.blocks()) {
            int firstOpen = block.slots().stream()
                    .mapToInt(slot -> lastKnown(slot) + 1 - slot.lag())
                    .min()
                    .orElseThrow();
            for (Links.Slot slot : block.slots()) {
                for (int year = firstOpen + slot.lag(); year <= lastKnown(slot); year++) {
                    Var error = slot.fitted().get(year);
                    if (error != null) {
                        known.put(
                                new Cell(slot.stock(), slot.age(), year),
                                draws.ask("the error of N at age " + slot.age() + " in " + year, error));
                    }
                }
            }
        }
    }

    /** The standardised error of a future log N, if it is correlated with other stocks'. */
    Optional<double[]> error(int stock, int age, int year) {
        for (int block = 0; block < links.blocks().size(); block++) {
            for (Links.Slot slot : links.blocks().get(block).slots()) {
                if (slot.stock() == stock && slot.age() == age) {
                    return Optional.of(error(block, slot, year - slot.lag()));
                }
            }
        }
        return Optional.empty();
    }

    /** The random numbers of one state of a fleet's F. Those of a state that is a leader's are that leader's. */
    RandomGenerator fishing(int stock, String fleet, int year, int state) {
        Links.CatchFleet leader = links.leaders().get(new Links.CatchFleet(stock, fleet));
        if (leader != null && state < states(leader)) {
            return fishing(leader.stock(), leader.name(), year, state);
        }
        return noise(stock).stream("fishing " + position(new Links.CatchFleet(stock, fleet)), year, state);
    }

    /**
     * For each draw, the past year whose recruits a stock takes. It is the first of a sequence of years, common to all
     * stocks, that is in the stock's pool. So the stocks take the same year as often as their pools allow.
     */
    int[] resampledYears(int stock, int year) {
        Range own = members.get(stock).settings().recruitmentYears().orElseThrow();
        List<Range> pools = members.stream()
                .flatMap(each -> each.settings().recruitmentYears().stream())
                .distinct()
                .toList();
        Range all = pools.stream().reduce(Range::span).orElseThrow();
        int first = IntStream.range(0, members.size())
                .filter(i -> !members.get(i).settings().recruitsFromModel())
                .findFirst()
                .orElseThrow();
        RandomGenerator random = noise(first).stream("recruits", year, 0);
        int[] years = new int[common.rows()];
        for (int row = 0; row < years.length; row++) {
            List<Range> open = new ArrayList<>(pools);
            while (!open.isEmpty()) {
                int drawn = all.first() + random.nextInt(all.size());
                if (open.contains(own)) {
                    years[row] = drawn;
                }
                open.removeIf(pool -> pool.contains(drawn));
            }
        }
        return years;
    }

    /** Draws each error of one step of a block given those before it, with the known ones first. */
    private double[] error(int index, Links.Slot wanted, int step) {
        Links.Block block = links.blocks().get(index);
        List<Links.Slot> slots = block.slots();
        IntFunction<Optional<double[]>> estimated = i -> Optional.ofNullable(known.get(new Cell(
                slots.get(i).stock(), slots.get(i).age(), step + slots.get(i).lag())));
        List<Integer> order = IntStream.range(0, slots.size())
                .boxed()
                .sorted(Comparator.comparing(i -> estimated.apply(i).isEmpty()))
                .toList();
        Correlation correlation = Correlation.of(
                order.size(),
                (i, j) -> block.correlation()
                        .between(Math.max(order.get(i), order.get(j)), Math.min(order.get(i), order.get(j))));
        Columns columns = new Columns(common.rows());
        List<Var> errors = new ArrayList<>();
        for (int i : order) {
            Normal next = correlation.next(errors);
            RandomGenerator random = common.stream("correlated " + index, step, i);
            errors.add(estimated
                    .apply(i)
                    .map(columns::of)
                    .orElseGet(() -> next.mean()
                            .plus(next.sd()
                                    .times(
                                            common.isOff()
                                                    ? Var.ZERO
                                                    : columns.of(common.column(random::nextGaussian))))));
        }
        return columns.evaluate(errors.get(order.indexOf(slots.indexOf(wanted))));
    }

    /** The last year whose error the forecast takes from the fit. */
    private int lastKnown(Links.Slot slot) {
        Member member = members.get(slot.stock());
        return member.baseYear() + (member.base().survivalError(slot.age() - 1).isPresent() ? 1 : 0);
    }

    private int states(Links.CatchFleet fleet) {
        Member member = members.get(fleet.stock());
        StockModel model = member.traced();
        return model.processes()
                .fishingStates(model.stock().catchFleets().get(position(fleet)), member.baseYear())
                .size();
    }

    private int position(Links.CatchFleet fleet) {
        return members.get(fleet.stock()).fit().stock().catchFleets().stream()
                .map(Fleet::name)
                .toList()
                .indexOf(fleet.name());
    }
}
