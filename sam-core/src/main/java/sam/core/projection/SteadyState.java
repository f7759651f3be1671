package sam.core.projection;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.numeric.RootSearch;
import sam.api.observation.StockYear;
import sam.api.plugin.ExtensionPoint;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;
import sam.core.internal.fit.ModelFit;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/**
 * One stock of a model under conditions that never change: the mean biology and selectivity of some years, and the
 * recruitment curve of its last year with the covariates' mean effect. A component's latent states are where they settle.
 * Its expressions are constants, except within {@link #withUncertainty}. For one thread.
 */
public final class SteadyState {
    /** How far the log of F's level is sought from that of a weighted Fbar. */
    private static final double LEVEL_RANGE = 5;

    private static final double STEP = 1e-5;

    private final Conditions conditions;
    private final StockModel model;
    private final FutureBiology biology;
    private final Selectivity selectivity;
    private final Var covariates;
    private final OptionalInt settledYear;

    /** For a stock in the fit's variables: the same in constants, and what gives an expression's estimate. */
    private Optional<SteadyState> estimated = Optional.empty();

    private ToDoubleFunction<Var> estimate = Var::value;

    private record Conditions(
            Dynamics dynamics, String stock, Range averageYears, Range selectivityYears, LatentSeries series) {}

    private SteadyState(Conditions conditions, StockModel model, OptionalInt settledYear) {
        this.conditions = conditions;
        this.model = model;
        this.settledYear = settledYear;
        biology = FutureBiology.steady(model, conditions.averageYears());
        selectivity = Selectivity.of(model, conditions.selectivityYears(), UnaryOperator.identity());
        // The first year's recruits are not predicted, so it need not have covariates.
        int second = model.stock().years().first() + 1;
        Range predicted = new Range(
                Math.max(second, conditions.averageYears().first()),
                Math.max(second, conditions.averageYears().last()));
        covariates = Var.sum(predicted.toList().stream()
                        .map(model.processes()::recruitmentCovariates)
                        .toList())
                .dividedBy(predicted.size());
        // A series declares its states year by year.
        IntStream.range(lastYear() + 1, settledYear.orElse(0))
                .forEach(year -> model.processes().logRecruits(year, () -> Var.ONE, Var.ZERO));
    }

    /**
     * One stock, by its name.
     *
     * @throws InputException if those years have no fishing, or the latent states of recruitment cannot be carried on
     */
    public static SteadyState of(Dynamics dynamics, String stock, Range averageYears, Range selectivityYears) {
        StockModel model = dynamics.restatement().restate().stock(stock);
        LatentSeries series = new LatentSeries(dynamics, stock, model);
        series.requireContinuable(ExtensionPoint.RECRUITMENT);
        return new SteadyState(
                new Conditions(dynamics, stock, averageYears, selectivityYears, series),
                model,
                series.drivesRecruitment()
                        ? series.settledYear()
                        : OptionalInt.of(model.stock().years().last()));
    }

    /**
     * Runs an analysis of some stocks of one fit at its estimates. It is given the same stocks in the fit's variables,
     * and the standard error of any expression in those. Neither may be kept.
     */
    public static <T> T withUncertainty(
            List<SteadyState> stocks, BiFunction<List<SteadyState>, ToDoubleFunction<Var>, T> analysis) {
        ModelFit fit = stocks.get(0).conditions.dynamics().estimatedBy();
        return fit.read(optimum -> analysis.apply(
                stocks.stream()
                        .map(each -> each.inVariables(fit, optimum::value))
                        .toList(),
                optimum::sd));
    }

    private SteadyState inVariables(ModelFit fit, ToDoubleFunction<Var> value) {
        SteadyState uncertain = new SteadyState(conditions, fit.stated().stock(conditions.stock()), settledYear);
        uncertain.estimated = Optional.of(this);
        uncertain.estimate = value;
        return uncertain;
    }

    /** The year at an Fbar, with the numbers at age that one recruit a year leads to. Those weight Fbar, if numbers do. */
    public StockYear perRecruit(Var fbar) {
        if (!model.year(lastYear()).isFbarByNumbers() || estimate.applyAsDouble(fbar) == 0) {
            return stationary(fbar.log());
        }
        double goal = Math.log(estimate.applyAsDouble(fbar));
        DoubleUnaryOperator reached = level ->
                Math.log(estimated.orElse(this).stationary(Var.of(level)).fbar().value());
        double level = new RootSearch(goal, goal - LEVEL_RANGE, goal + LEVEL_RANGE, 1e-14)
                .solve(each -> reached.applyAsDouble(each) - goal);
        if (estimated.isEmpty()) {
            return stationary(Var.of(level));
        }
        // One Newton step leaves the value as it is, and gives it the derivatives of the implicit function.
        double slope = (reached.applyAsDouble(level + STEP) - reached.applyAsDouble(level - STEP)) / (2 * STEP);
        return stationary(fbar.log()
                .minus(stationary(Var.of(level)).fbar().log())
                .dividedBy(slope)
                .plus(level));
    }

    private YearState stationary(Var logLevel) {
        YearState year = biology.year(
                lastYear() + 1,
                selectivity.at(logLevel),
                Collections.nCopies(model.stock().ages().size(), Var.ZERO));
        model.processes().makeStationary(year);
        return year;
    }

    /** The expected log recruits, given the SSB and the log recruits of the year before. */
    public Var logRecruits(Var ssb, Var previous) {
        return model.processes()
                .logRecruits(settledYear.orElse(lastYear()), () -> ssb, previous)
                .plus(covariates);
    }

    /** False if the latent states of recruitment return to no level, as those of a random walk do. */
    public boolean settles() {
        return settledYear.isPresent();
    }

    /** The mean of a quantity over some of the model's own years. */
    public Var mean(Range years, Function<StockYear, Var> quantity) {
        return Var.sum(years.toList().stream().map(model::year).map(quantity).toList())
                .dividedBy(years.size());
    }

    /**
     * Runs the stock with its process errors from an unfished state. Each year's F has an Fbar of 1 until it is scaled.
     *
     * @param recruits those that led to the unfished state
     * @param change gives the expected log recruits, from the fitted curve
     */
    public Projection simulate(Draws draws, int years, double recruits, UnaryOperator<Recruitment.Curve> change) {
        return simulate(draws, future(years).withRecruitment(change), Math.log(recruits));
    }

    /** The same, with exactly one recruit a year. */
    public Projection simulatePerRecruit(Draws draws, int years) {
        return simulate(draws, future(years).withLogRecruits(year -> new double[] {0}), 0);
    }

    private Projection simulate(Draws draws, Future future, double logRecruits) {
        String name = conditions.stock();
        RestatedModel restated = new RestatedModel(conditions.dynamics(), draws);
        StockModel own = restated.stated().stock(name);
        Recruitment.Curve curve = parents -> own.processes()
                .logRecruits(
                        conditions.series().drivesRecruitment() ? parents.year() : lastYear(),
                        parents::ssb,
                        parents.previousLogRecruits())
                .plus(covariates);
        StockYear unfished = perRecruit(Var.ZERO);
        Range ages = unfished.ages();
        return new Projection(
                new StockFuture(
                        name,
                        restated,
                        draws,
                        new Innovations(restated.stated(), draws, List.of(name)),
                        conditions.series(),
                        future,
                        FutureBiology.steady(own, conditions.averageYears()),
                        curve,
                        Optional.empty()),
                Stream.concat(
                                Stream.concat(
                                                ages.toList().stream().map(unfished::logNumbers),
                                                Collections.nCopies(
                                                        future.logRecruits().isEmpty() ? ages.first() : 0,
                                                        unfished.ssb().log())
                                                        .stream())
                                        .map(log -> new double[] {log.value() + logRecruits}),
                                own
                                        .processes()
                                        .remembered(lastYear())
                                        .filter(error -> future.logRecruits().isEmpty())
                                        .stream()
                                        .map(error -> new double[] {0}))
                        .toArray(double[][]::new));
    }

    private Future future(int years) {
        return Future.of(new Range(lastYear() + 1, lastYear() + years), conditions.averageYears())
                .withFishing(Future.Fishing.CONSTANT, Optional.of(conditions.selectivityYears()), lastYear());
    }

    private int lastYear() {
        return model.stock().years().last();
    }
}
