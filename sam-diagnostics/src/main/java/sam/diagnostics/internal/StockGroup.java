package sam.diagnostics.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.observation.StockYear;
import sam.api.result.ByStock;
import sam.api.result.Draw;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.result.YearSummary;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.States;
import sam.core.Totals;
import sam.diagnostics.Quantity;

/**
 * One stock of a fitted model, or the total of a joint one.
 *
 * @param parameters the stock's own, or those that belong to no single stock
 */
public record StockGroup(
        FittedModel fit, List<String> stocks, List<YearSummary> summary, List<ParameterEstimate> parameters) {
    public static ByStock<StockGroup> of(FittedModel fit) {
        List<String> names = List.copyOf(fit.stocks().keySet());
        return fit.byStock(Fit::summary, fit::total)
                .map((summary, place) -> place < names.size()
                        ? new StockGroup(
                                fit,
                                List.of(names.get(place)),
                                summary,
                                fit.stock(names.get(place)).parameters())
                        : new StockGroup(fit, names, summary, fit.parameters()));
    }

    public Range years() {
        return new Range(summary.get(0).year(), summary.get(summary.size() - 1).year());
    }

    public YearSummary year(int year) {
        return summary.get(year - years().first());
    }

    /** The first stock's results. Where the total has a recruitment or an Fbar, its ages are this stock's. */
    public Fit first() {
        return fit.stock(stocks.get(0));
    }

    /** The years in which all the stocks have catches, without last rows that say nothing. */
    public Range catchYears() {
        int first = Integer.MIN_VALUE;
        int last = Integer.MAX_VALUE;
        for (String name : stocks) {
            Stock stock = fit.stock(name).stock();
            first = Math.max(first, stock.catchYears().first());
            last = Math.min(
                    last,
                    stock.fleets().stream()
                            .filter(Fleet::isCatch)
                            .mapToInt(fleet -> fit.lastDataYear(name, fleet))
                            .max()
                            .orElseThrow());
        }
        if (first > last) {
            throw new InputException(
                    "the stocks have no year of catches in common, so their total has no retrospective");
        }
        return new Range(first, last);
    }

    /** A quantity as an expression in the states. */
    public Var of(Quantity quantity, States states, int year) {
        return combined(
                quantity,
                stocks.stream().map(name -> states.year(name, year)).toList(),
                StockYear::numbers,
                StockYear::fishingMortality,
                StockYear::ssb);
    }

    /** A quantity's value in a draw of all the stocks. */
    public double of(Quantity quantity, Map<String, Draw> draws, int year) {
        return combined(
                        quantity,
                        stocks.stream()
                                .map(name -> Objects.requireNonNull(draws.get(name)))
                                .toList(),
                        (draw, age) -> Var.of(draw.numbers().get(year, age)),
                        (draw, age) -> Var.of(draw.fishingMortality().get(year, age)),
                        draw -> Var.of(
                                draw.ssb().get(year - draw.numbers().years().first())))
                .value();
    }

    private <S> Var combined(
            Quantity quantity,
            List<S> each,
            BiFunction<S, Integer, Var> numbers,
            BiFunction<S, Integer, Var> fishing,
            Function<S, Var> ssb) {
        int youngest = first().numbers().ages().first();
        return switch (quantity) {
            case RECRUITMENT ->
                Var.sum(each.stream().map(own -> numbers.apply(own, youngest)).toList());
            case SSB -> Var.sum(each.stream().map(ssb).toList());
            case FBAR -> Totals.fbar(each, first().fbarAges(), first().isFbarByNumbers(), numbers, fishing);
        };
    }
}
