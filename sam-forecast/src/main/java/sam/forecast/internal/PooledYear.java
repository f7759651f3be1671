package sam.forecast.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.numeric.Quantiles;
import sam.api.settings.AgreedPoint;
import sam.api.settings.Target;
import sam.autodiff.Columns;
import sam.autodiff.Var;
import sam.core.Totals;

/**
 * One year of the stocks that a target or a result is for, taken together. A fleet is known by its name, and stands for
 * the catch fleets of that name in all of them.
 *
 * @param mixed whether they are instead the models of one stock, whose draws stand one after another and are not added
 */
record PooledYear(List<ScenarioYear> stocks, boolean mixed) {
    /** The names of some stocks' catch fleets. */
    static List<String> fleets(List<ForecastStock> stocks) {
        return stocks.stream()
                .flatMap(each -> each.fleets().stream())
                .map(Fleet::name)
                .distinct()
                .toList();
    }

    List<String> fleets() {
        return fleets(stocks.stream().map(ScenarioYear::stock).toList());
    }

    int year() {
        return stocks.get(0).projected().year();
    }

    ForecastPlan plan() {
        return stocks.get(0).stock().plan();
    }

    boolean isOneStock() {
        return mixed || stocks.size() == 1;
    }

    int draws() {
        return mixed ? stocks.stream().mapToInt(PooledYear::draws).sum() : draws(stocks.get(0));
    }

    /** An agreed point, which only one stock alone has. */
    OptionalDouble given(AgreedPoint point) {
        return isOneStock() ? plan().points().given(point) : OptionalDouble.empty();
    }

    PooledYear next() {
        return new PooledYear(stocks.stream().map(ScenarioYear::next).toList(), mixed);
    }

    /** As {@link ScenarioYear#scale}. */
    void scale(String fleet, double[] steps) {
        int from = 0;
        for (ScenarioYear stock : stocks) {
            double[] own = mixed && steps.length > 1 ? Arrays.copyOfRange(steps, from, from + draws(stock)) : steps;
            positions(stock, fleet).forEach(i -> stock.scale(i, own));
            from += draws(stock);
        }
    }

    void setClosed(String fleet, boolean closed) {
        stocks.forEach(stock -> positions(stock, fleet).forEach(i -> stock.setClosed(i, closed)));
    }

    boolean wasClosed(String fleet) {
        return before(fleet).anyMatch(each -> each.closed);
    }

    /**
     * What a multiple of F refers to: the mean of the stocks' median levels. It has no weights, so that a change in
     * the stocks' sizes does not change their F.
     */
    double level(List<String> fleets) {
        return centre(fishedBy(fleets).map(stock -> stock.levels(own(stock, fleets))));
    }

    /** The {@link #level} of all fleets in the year before or, in the base year, as it is now. */
    double levelBefore() {
        return isBase() ? level(fleets()) : centre(stocks.stream().map(ScenarioYear::levelsBefore));
    }

    /** The same of one fleet. */
    double levelBefore(String fleet) {
        return isBase() ? level(List.of(fleet)) : centre(before(fleet).map(each -> each.levels));
    }

    /** The {@link #level} of the F status quo. */
    double statusQuo(List<String> fleets) {
        if (mixed) {
            return stocks.stream()
                            .mapToDouble(model -> draws(model) * model.statusQuo(own(model, fleets)))
                            .sum()
                    / draws();
        }
        return fishedBy(fleets)
                .mapToDouble(stock -> stock.statusQuo(own(stock, fleets)))
                .average()
                .orElseThrow();
    }

    /** In each draw, the fleets' level of F in the stock where it is highest. */
    double[] highestLevels(List<String> fleets) {
        return fishedBy(fleets)
                .map(stock -> stock.levels(own(stock, fleets)))
                .reduce((one, other) -> combined(one, other, Math::max))
                .orElseThrow();
    }

    /** Some amounts in every draw, each added over the stocks. */
    double[][] sums(Function<ScenarioYear, List<Var>> amounts) {
        return stocks.stream()
                .map(stock -> stock.projected().values(amounts.apply(stock)))
                .reduce((one, other) -> IntStream.range(0, one.length)
                        .mapToObj(i -> combined(one[i], other[i], Double::sum))
                        .toArray(double[][]::new))
                .orElseThrow();
    }

    double medianSsb() {
        return Quantiles.median(sums(stock -> List.of(stock.state().ssb()))[0]);
    }

    /** The weights that the fleets take. */
    double[][] weights(List<String> fleets, ScenarioYear.Part... parts) {
        return sums(stock -> Stream.of(parts)
                .map(part -> stock.weight(own(stock, fleets), part))
                .toList());
    }

    /** Whether the catch has more parts than landings and discards. */
    boolean isSplit() {
        return stocks.stream().anyMatch(each -> each.stock().plan().splitsCatch());
    }

    /** The whole catch, and then its parts. */
    ScenarioYear.Part[] parts() {
        return Arrays.copyOf(ScenarioYear.Part.values(), isSplit() ? 5 : 3);
    }

    /**
     * The median of a whole, and values of its {@link #parts} that add up to it, as medians do not. The discards are
     * what the landings leave. More parts than those share the whole in proportion to their medians.
     */
    static double[] addingUp(double[][] draws) {
        double[] values = Stream.of(draws).mapToDouble(Quantiles::median).toArray();
        if (values.length == 3) {
            values[2] = Math.max(0, values[0] - values[1]);
            return values;
        }
        double sum = Arrays.stream(values).skip(1).sum();
        for (int i = 1; i < values.length && sum > 0; i++) {
            values[i] *= values[0] / sum;
        }
        return values;
    }

    /** The fleets' catch or landings, as the results give them. */
    double taken(List<String> fleets, Target.Kind kind) {
        if (kind == Target.Kind.LANDINGS && isSplit()) {
            return addingUp(weights(fleets, parts()))[1];
        }
        return Quantiles.median(weights(
                fleets, kind == Target.Kind.LANDINGS ? ScenarioYear.Part.LANDINGS : ScenarioYear.Part.CATCH)[0]);
    }

    /** Whether the stocks recruit at one age. */
    boolean hasRecruitment() {
        return stocks.stream()
                        .map(stock -> stock.state().ages().first())
                        .distinct()
                        .count()
                == 1;
    }

    /** Whether the stocks have the same ages in their Fbar. */
    boolean hasFbar() {
        return stocks.stream()
                        .map(stock -> stock.stock().plan().fit().fbarAges())
                        .distinct()
                        .count()
                == 1;
    }

    /** The fleets' parts of Fbar. */
    double[][] fbars(List<String> fleets, ScenarioYear.Part... parts) {
        Range ages = plan().fit().fbarAges();
        if (isOneStock()) {
            return sums(stock -> Stream.of(parts)
                    .map(part -> stock.fishing(own(stock, fleets), ages, part))
                    .toList());
        }
        Columns columns = new Columns(plan().draws().count());
        return columns.evaluate(Stream.of(parts)
                .map(part -> Totals.fbar(
                        stocks,
                        ages,
                        plan().fit().isFbarByNumbers(),
                        (stock, age) -> columns.of(
                                stock.projected().values(stock.state().numbers(age))),
                        (stock, age) -> columns.of(
                                stock.projected().values(stock.fishing(own(stock, fleets), Range.of(age), part)))))
                .toList());
    }

    private boolean isBase() {
        return year() == plan().baseYear();
    }

    private Stream<ScenarioYear> fishedBy(List<String> fleets) {
        return stocks.stream().filter(stock -> !own(stock, fleets).isEmpty());
    }

    private Stream<ScenarioYear.Scaling> before(String fleet) {
        return stocks.stream().flatMap(stock -> positions(stock, fleet).mapToObj(stock::before));
    }

    private static List<Fleet> own(ScenarioYear stock, List<String> fleets) {
        return stock.stock().fleets().stream()
                .filter(fleet -> fleets.contains(fleet.name()))
                .toList();
    }

    private static IntStream positions(ScenarioYear stock, String fleet) {
        List<Fleet> own = stock.stock().fleets();
        return IntStream.range(0, own.size()).filter(i -> own.get(i).name().equals(fleet));
    }

    private static int draws(ScenarioYear stock) {
        return stock.stock().plan().draws().count();
    }

    /** The mean of the stocks' medians, or the median of all the models' draws. */
    private double centre(Stream<double[]> draws) {
        return mixed
                ? Quantiles.median(draws.flatMapToDouble(Arrays::stream).toArray())
                : draws.mapToDouble(Quantiles::median).average().orElseThrow();
    }

    private double[] combined(double[] one, double[] other, DoubleBinaryOperator operator) {
        if (mixed) {
            return DoubleStream.concat(Arrays.stream(one), Arrays.stream(other)).toArray();
        }
        return IntStream.range(0, one.length)
                .mapToDouble(row -> operator.applyAsDouble(one[row], other[row]))
                .toArray();
    }
}
