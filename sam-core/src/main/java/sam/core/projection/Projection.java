package sam.core.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.api.observation.StockYear;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;
import sam.core.internal.law.Law;
import sam.core.internal.model.Field;
import sam.core.internal.model.Processes;
import sam.core.internal.model.StockModel;

/**
 * One stock of a model, run on with more years. Every latent process goes on with its own law, a component's too, and
 * all scenarios meet the same draws.
 *
 * <p>Any number of threads can make projections of the same {@link Dynamics}. Those from one call are one workspace,
 * which one thread uses at a time.
 */
public final class Projection {
    private final StockFuture stock;
    private final Steps steps;
    private final double[][] states;

    Projection(StockFuture stock, double[][] states) {
        this.stock = stock;
        this.states = states;
        steps = new Steps(stock);
    }

    /**
     * Projects some of a model's stocks from their fitted states, with the ties that the model has between them.
     *
     * @param futures by the name of each stock
     * @return in the same order
     * @throws InputException if the data or the fit lack what is needed
     */
    public static List<Projection> of(Dynamics dynamics, Map<String, Future> futures, Draws draws) {
        RestatedModel restated = new RestatedModel(dynamics, draws);
        StateDraws states = new StateDraws(dynamics, restated, draws);
        Innovations innovations = new Innovations(restated.stated(), draws, List.copyOf(futures.keySet()));
        List<StockFuture> stocks = new ArrayList<>();
        futures.forEach((name, future) -> {
            StockModel model = restated.stated().stock(name);
            Processes processes = model.processes();
            BaseYear base = new BaseYear(restated, name, future, states);
            FutureBiology biology =
                    FutureBiology.of(model, future, (field, year) -> ask(restated, name, field, year, states));
            Recruitment.Curve curve = parents -> processes
                    .logRecruits(parents.year(), parents::ssb, parents.previousLogRecruits())
                    .plus(processes.recruitmentCovariates(parents.year()));
            stocks.add(new StockFuture(
                    name,
                    restated,
                    draws,
                    innovations,
                    new LatentSeries(dynamics, name, model),
                    future,
                    biology,
                    curve,
                    Optional.of(base)));
        });
        innovations.ask(states, futures);
        states.fill();
        stocks.forEach(stock -> stock.base().orElseThrow().settle());
        if (states.isRandom()) {
            SummedStocks.groups(restated.stated().sums())
                    .forEach(group -> keepSums(stocks.stream()
                            .filter(stock -> group.contains(stock.name()))
                            .toList()));
        }
        return stocks.stream()
                .map(stock -> new Projection(stock, stock.base().orElseThrow().states()))
                .toList();
    }

    /** The first year, before its F is scaled. Each call begins another scenario. */
    public ProjectedYear begin() {
        return new ProjectedYear(steps, stock.future().years().first(), states, Map.of());
    }

    /** The data in use, with tables of biology for the projected years. */
    public Stock stock() {
        return stock.biology().stock();
    }

    /** A quantity in one of the model's own years, at the values that the projection starts from. */
    public double fitted(int year, Function<StockYear, Var> quantity) {
        return stock.restated().start(quantity.apply(stock.model().year(year)));
    }

    /**
     * Some data, with what is observed in a year of each kind of biology that is a random field.
     *
     * @param random draws the observation errors; empty for the fields' own values
     */
    public Stock observeBiology(Stock data, int year, Optional<RandomGenerator> random) {
        return stock.model()
                .traits()
                .withFieldTables(
                        data,
                        (field, table) -> Table.of(
                                table.years(),
                                table.ages(),
                                (row, age) -> row == year ? field.observe(year, age, random) : table.get(row, age)));
    }

    /** The recaptures of some tags, from the numbers at their release; without a generator, their mean. */
    public double recaptures(TagRecapture row, double numbers, Optional<RandomGenerator> random) {
        Law law = stock.model().tags().law(row, Var.of(Math.log(numbers)));
        return random.map(each -> law.draw(each).get(0))
                .orElseGet(() -> law.centre(0))
                .value();
    }

    /** Whether a fleet reports the catch, at age or as an index of its total. */
    public boolean reportsCatch(Fleet fleet) {
        return fleet.isCatch() || stock.model().observations().isAbsoluteIndex(fleet);
    }

    private static List<Var> ask(RestatedModel restated, String stock, Field field, int year, StateDraws states) {
        int place = restated.stated().stock(stock).traits().fields().indexOf(field);
        return field.table().ages().toList().stream()
                .map(age -> states.ask(
                        year,
                        Field.name(field.trait(), field.fleet(), year, age),
                        all -> all.stock(stock).traits().fields().get(place).working(year, age)))
                .map(column -> field.scale().toNatural(restated.columns().of(column)))
                .toList();
    }

    private static void keepSums(List<StockFuture> group) {
        record Cell(int year, int age) {}
        Map<Cell, List<StockFuture>> cells = new HashMap<>();
        for (StockFuture stock : group) {
            stock.model()
                    .stock()
                    .ages()
                    .forEach(age -> cells.computeIfAbsent(
                                    new Cell(stock.future().years().first(), age), none -> new ArrayList<>())
                            .add(stock));
        }
        cells.forEach((cell, present) -> SummedStocks.keepSum(
                present.stream()
                        .mapToDouble(stock -> stock.model()
                                .year(cell.year())
                                .logNumbers(cell.age())
                                .value())
                        .toArray(),
                present.stream()
                        .map(stock -> stock.base().orElseThrow().logNumbers(cell.age()))
                        .toList()));
    }
}
