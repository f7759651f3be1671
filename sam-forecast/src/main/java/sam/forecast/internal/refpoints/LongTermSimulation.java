package sam.forecast.internal.refpoints;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import sam.api.observation.StockYear;
import sam.api.recruitment.Recruitment;
import sam.api.settings.StochasticSettings;
import sam.autodiff.Var;
import sam.core.projection.Draws;
import sam.core.projection.ProjectedYear;
import sam.core.projection.Projection;
import sam.core.projection.SteadyState;

/** Fishes stocks with process errors from the unfished equilibrium, and keeps the last quarter of the years. For one thread. */
final class LongTermSimulation {
    private final Projection projection;
    private final Averaging averaging;
    private final int stocks;

    /** Year by year, the log of realised over intended F in each stock, or in all. */
    private final double[][] adviceErrors;

    private final IdentityHashMap<StockYear, List<Var>> amounts = new IdentityHashMap<>();

    private LongTermSimulation(Projection projection, Averaging averaging, StochasticSettings settings, Draws draws) {
        this.projection = projection;
        this.averaging = averaging;
        stocks = draws.count();
        adviceErrors = new double[settings.years()][settings.adviceSd() == 0 ? 1 : stocks];
        double correlation = settings.adviceCorrelation();
        for (int stock = 0; stock < adviceErrors[0].length; stock++) {
            RandomGenerator random = draws.streams().stream("advice", stock);
            double error = settings.adviceSd() / Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
            for (double[] year : adviceErrors) {
                year[stock] = error;
                error = correlation * error + settings.adviceSd() * random.nextGaussian();
            }
        }
    }

    /** Of a stock that has an equilibrium. Below the lowest SSB that describes its curve, recruits are in proportion to SSB. */
    static LongTermSimulation of(
            SteadyState steady,
            Equilibrium equilibrium,
            Averaging averaging,
            StochasticSettings settings,
            Draws draws) {
        double lowest = equilibrium.replacement().lowest();
        UnaryOperator<Recruitment.Curve> extended = fitted -> parents -> {
            Var excess = (equilibrium.curve().lag() > 0
                            ? parents.ssb()
                            : parents.ssb().plus(Double.MIN_NORMAL))
                    .log()
                    .minus(lowest);
            Var shortfall = excess.ifPositive(Var.ZERO, excess);
            return fitted.logRecruits(Recruitment.Spawning.of(
                            parents.year(),
                            () -> excess.minus(shortfall).plus(lowest).exp(),
                            parents.previousLogRecruits()))
                    .plus(shortfall);
        };
        return new LongTermSimulation(
                steady.simulate(draws, settings.years(), equilibrium.recruits(0).value(), extended),
                averaging,
                settings,
                draws);
    }

    /** With exactly one recruit a year. */
    static LongTermSimulation perRecruit(
            SteadyState steady, Averaging averaging, StochasticSettings settings, Draws draws) {
        return new LongTermSimulation(steady.simulatePerRecruit(draws, settings.years()), averaging, settings, draws);
    }

    /**
     * Fishes at an F that falls in proportion to SSB below a trigger. That SSB is the one that the full F would leave.
     *
     * @param trigger zero for a constant F
     */
    LongTermSample run(double target, double trigger) {
        int years = adviceErrors.length;
        int skipped = years - years / 4;
        double logTarget = Math.log(target);
        LongTermSample sample = new LongTermSample(stocks, years - skipped);
        ProjectedYear year = projection.begin();
        for (int y = 0; y < years; y++) {
            year = y == 0 ? year : year.next();
            List<Var> own = amounts.computeIfAbsent(
                    year.state(),
                    state -> List.of(
                            state.ssb(),
                            averaging.caught(state),
                            state.numbers(state.ages().first())));
            double[] logF = {logTarget};
            if (trigger > 0) {
                year.scale(logF);
                logF = year.values(own.get(0));
                for (int stock = 0; stock < stocks; stock++) {
                    logF[stock] = logF[stock] < trigger ? logTarget + Math.log(logF[stock] / trigger) : logTarget;
                }
            }
            year.scale(sum(logF, adviceErrors[y]));
            if (y >= skipped) {
                sample.set(y - skipped, year.values(own));
            }
        }
        return sample;
    }

    /** Of two lists, each with a value for every stock or one for all. */
    private static double[] sum(double[] one, double[] other) {
        double[] sum = new double[Math.max(one.length, other.length)];
        Arrays.setAll(sum, i -> one[one.length == 1 ? 0 : i] + other[other.length == 1 ? 0 : i]);
        return sum;
    }
}
