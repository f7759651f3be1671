package sam.mse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import sam.api.InputException;
import sam.autodiff.Var;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/**
 * A year beyond a model's data whose F is yet to be set, in the model's own formulas. All its values are constants. Both
 * the true stock and an assessment's forecast are made of these.
 *
 * @param logNumbers by age; the first is only where {@code recruits} starts from
 * @param recruits the year's log recruits, which can depend on its own SSB
 * @param survivalErrors by age, the error of those that reach it at the end of the year
 */
record OpenYear(
        ValuedModel valued,
        int year,
        Selectivity selectivity,
        List<Var> logNumbers,
        Function<YearState, Var> recruits,
        IntFunction<Var> survivalErrors) {
    private static final int MOST_ROUNDS = 200;
    private static final double TOLERANCE = 1e-11;

    /**
     * The year once it is fished.
     *
     * @param next the log numbers that the next year opens with, whose first is this year's recruits
     * @param reportedCatch the catch in weight without what the model's catch scaling adds; it counts against the quota
     */
    record Fished(double fbar, YearState state, List<Var> next, double reportedCatch) {
        double ssb() {
            return state.ssb().value();
        }

        double totalCatch() {
            return state.totalCatch().value();
        }

        double recruitment() {
            return Math.exp(next.get(0).value());
        }
    }

    Fished at(double fbar) {
        StockModel model = valued.model();
        YearState state = model.processes().year(model.stock(), model.traits(), year, selectivity.at(fbar), logNumbers);
        int youngest = state.ages().first();
        for (int round = 0; ; round++) {
            Var before = state.logNumbers(youngest);
            state.setLogNumbers(youngest, recruits.apply(state));
            if (Math.abs(state.logNumbers(youngest).value() - before.value()) < TOLERANCE) {
                break;
            }
            if (round == MOST_ROUNDS) {
                throw new InputException("the simulation finds no finite value for the recruits of " + year);
            }
        }
        List<Var> next = new ArrayList<>(List.of(state.logNumbers(youngest)));
        next.addAll(model.processes().survive(state, survivalErrors));
        return new Fished(fbar, state, next, state.totalCatch().value() - valued.hiddenCatch(state));
    }

    /** Fishes at the Fbar that gives a reported catch, or at the limit that it lies beyond. */
    Fished taking(double weight, double minF, double maxF) {
        Fished low = at(minF);
        Fished high = at(maxF);
        if (!(weight > low.reportedCatch() && weight < high.reportedCatch())) {
            return weight <= low.reportedCatch() ? low : high;
        }
        // False position on the logs, with the Illinois halving.
        double below = Math.log(low.reportedCatch() / weight);
        double above = Math.log(high.reportedCatch() / weight);
        double last = 0;
        for (int round = 0; ; round++) {
            Fished trial = at(low.fbar() * Math.pow(high.fbar() / low.fbar(), below / (below - above)));
            double miss = Math.log(trial.reportedCatch() / weight);
            if (Math.abs(miss) < TOLERANCE) {
                return trial;
            }
            if (round == MOST_ROUNDS) {
                throw new InputException("the simulation finds no F that takes the catch of " + year);
            }
            if (miss < 0) {
                low = trial;
                below = miss;
                above /= last < 0 ? 2 : 1;
            } else {
                high = trial;
                above = miss;
                below /= last > 0 ? 2 : 1;
            }
            last = miss;
        }
    }
}
