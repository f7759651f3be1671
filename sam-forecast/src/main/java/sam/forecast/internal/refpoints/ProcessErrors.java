package sam.forecast.internal.refpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import sam.api.Range;
import sam.core.internal.law.Law;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.TruncatedLaw;
import sam.core.internal.model.Processes;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/**
 * The laws of the yearly errors in log numbers.
 *
 * @param byAge from recruitment on
 * @param withinYear whether a survival error counts as natural mortality, and so changes the catch
 */
record ProcessErrors(List<ToDoubleFunction<RandomGenerator>> byAge, boolean withinYear) {
    /** Those of a model of constants. A bounded error is bounded by the schedule's M. */
    static ProcessErrors of(StockModel model, Schedule schedule, boolean withinYear) {
        Processes processes = model.processes();
        Range ages = model.stock().ages();
        int last = model.stock().years().last();
        List<ToDoubleFunction<RandomGenerator>> byAge = new ArrayList<>();
        ToDoubleFunction<RandomGenerator> recruits = sampler(processes.recruitmentError(last));
        double covariates = processes.recruitmentCovariates(last).value();
        byAge.add(random -> recruits.applyAsDouble(random) - covariates);
        YearState before = Averaging.state(model, last - 1);
        for (int a = 1; a < ages.size(); a++) {
            Law law = processes.survivalError(before, ages.first() + a);
            byAge.add(sampler(
                    law instanceof TruncatedLaw bounded
                            ? new TruncatedLaw(
                                    bounded.mean(),
                                    bounded.sd(),
                                    schedule.ages()
                                            .get(a - 1)
                                            .naturalMortality()
                                            .value())
                            : law));
        }
        return new ProcessErrors(byAge, withinYear);
    }

    private static ToDoubleFunction<RandomGenerator> sampler(Law law) {
        if (law instanceof NormalLaw normal) {
            double mean = normal.centre(0).value();
            double sd = normal.normal().sds().get(0).value();
            return random -> mean + sd * normal.innovation(random);
        }
        return random -> law.draw(random).get(0).value();
    }
}
