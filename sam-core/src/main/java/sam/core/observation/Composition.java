package sam.core.observation;

import java.util.List;
import java.util.stream.Stream;
import sam.api.distribution.NormalMixture;
import sam.api.observation.ObservationLaw;
import sam.api.observation.ObservationModel;
import sam.api.plugin.Scale;
import sam.autodiff.Var;

/** The law of a year whose last part is the log of its total, which is normal. The parts before it give the proportions. */
abstract class Composition implements ObservationLaw {
    private static final double START_TOTAL_SD = 0.3;

    private final List<Var> logPredictions;
    private final List<Var> logTails;
    private final Var totalSd;

    Composition(ObservationModel.Year year, Var totalSd) {
        logPredictions = year.logPredictions();
        logTails = logTails(logPredictions);
        this.totalSd = totalSd;
    }

    static Var totalSd(ObservationModel.Context context) {
        return context.parameter("total-sd", Scale.POSITIVE, START_TOTAL_SD);
    }

    /** The distribution of a part before the last. */
    abstract Part share(List<Var> earlier);

    /** The parts before the last. */
    abstract List<Var> shares(List<Var> logObservations);

    /** Logs that those parts stand for, with any total. */
    abstract List<Var> relativeLogs(List<Var> shares);

    @Override
    public final Part next(List<Var> earlier) {
        return earlier.size() < logPredictions.size() - 1
                ? share(earlier)
                : Part.of(NormalMixture.NORMAL, logTotal(logPredictions), totalSd.log());
    }

    @Override
    public final List<Var> toParts(List<Var> logObservations) {
        return Stream.concat(shares(logObservations).stream(), Stream.of(logTotal(logObservations)))
                .toList();
    }

    @Override
    public final List<Var> toLogObservations(List<Var> parts) {
        List<Var> logs = relativeLogs(parts.subList(0, parts.size() - 1));
        Var shift = parts.get(parts.size() - 1).minus(logTotal(logs));
        return logs.stream().map(shift::plus).toList();
    }

    /** The logit of an age's predicted share in the fish of that age and older. */
    final Var predictedLogit(int index) {
        return logPredictions.get(index).minus(logTails.get(index + 1));
    }

    /** The predicted share of the fish of an age and older. */
    final Var predictedTail(int index) {
        return logTails.get(index).minus(logTails.get(0)).exp();
    }

    static Var logTotal(List<Var> logs) {
        return Var.sum(logs.stream().map(Var::exp).toList()).log();
    }

    /** For each age, the log of the sum over it and the older ones. */
    static List<Var> logTails(List<Var> logs) {
        Var[] tails = new Var[logs.size()];
        Var sum = Var.ZERO;
        for (int i = tails.length - 1; i >= 0; i--) {
            sum = sum.plus(logs.get(i).exp());
            tails[i] = sum.log();
        }
        return List.of(tails);
    }
}
