package sam.core.internal.joint;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import sam.api.Range;
import sam.api.result.ModelResults;
import sam.autodiff.Var;
import sam.core.Totals;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** The expressions of several stocks together. */
public final class StockTotals {
    private StockTotals() {}

    /** The years that all the stocks have. */
    public static List<Integer> years(Collection<StockModel> stocks) {
        return stocks.iterator().next().stock().years().toList().stream()
                .filter(year ->
                        stocks.stream().allMatch(stock -> stock.stock().years().contains(year)))
                .toList();
    }

    /** Recruitment, SSB, Fbar, catch and TSB, as {@link ModelResults#total} describes them. */
    public static List<Optional<Var>> quantities(Collection<StockModel> stocks, int year) {
        List<YearState> states =
                stocks.stream().map(stock -> state(stock, year)).toList();
        Function<Function<YearState, Var>, Optional<Var>> sum =
                term -> Optional.of(Var.sum(states.stream().map(term).toList()));
        int first = states.get(0).ages().first();
        return List.of(
                states.stream().allMatch(state -> state.ages().first() == first)
                        ? sum.apply(state -> state.numbers(first))
                        : Optional.empty(),
                sum.apply(YearState::ssb),
                fbarAges(stocks)
                        .map(ages -> Totals.fbar(
                                states,
                                ages,
                                states.get(0).isFbarByNumbers(),
                                YearState::numbers,
                                YearState::fishingMortality)),
                states.stream().allMatch(YearState::hasCatchWeights)
                        ? sum.apply(YearState::totalCatch)
                        : Optional.empty(),
                sum.apply(YearState::tsb));
    }

    /** The ages of Fbar, if they are the same in all the stocks. */
    public static Optional<Range> fbarAges(Collection<StockModel> stocks) {
        List<Range> ages = stocks.stream().map(StockModel::fbarAges).distinct().toList();
        return ages.size() == 1 ? Optional.of(ages.get(0)) : Optional.empty();
    }

    /** The logit of one stock's share of the SSB of some stocks, itself among them. */
    public static Var logitShare(StockModel own, Collection<StockModel> stocks, int year) {
        Var others = Var.sum(stocks.stream()
                .filter(stock -> !stock.equals(own))
                .map(stock -> state(stock, year).ssb())
                .toList());
        return state(own, year).ssb().log().minus(others.log());
    }

    static YearState state(StockModel stock, int year) {
        return stock.years().get(year - stock.stock().years().first());
    }
}
