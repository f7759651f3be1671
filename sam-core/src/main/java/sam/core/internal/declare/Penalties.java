package sam.core.internal.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sam.api.Matrix;
import sam.api.numeric.Spectrum;
import sam.api.plugin.Scale;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;
import sam.autodiff.Var;
import sam.core.internal.law.Realiser;

/** Adds the penalties on curves to the objective, as {@link Penalty} describes them. */
public final class Penalties {
    /** One penalised curve, with the log of each penalty's lambda. */
    public record Penalised(
            String quantity,
            String fleet,
            String smoother,
            Basis basis,
            List<Var> coefficients,
            List<Var> logLambdas) {}

    /** Curves start stiff. A rough start more often ends in a worse optimum, in which they absorb noise. */
    private static final double START = 6;

    private static final double FLOOR = 1e-7;
    private static final double CAP_STEEPNESS = 100;

    private final Realiser realiser;
    private final Parameters parameters;
    private final Map<String, Var> logLambdas = new HashMap<>();
    private final List<Penalised> penalised = new ArrayList<>();

    public Penalties(Realiser realiser, Parameters parameters) {
        this.realiser = realiser;
        this.parameters = parameters;
    }

    public List<Penalised> all() {
        return List.copyOf(penalised);
    }

    void add(String quantity, String fleet, String smoother, Basis basis, List<Var> coefficients) {
        List<Penalty> penalties = basis.penalties();
        List<Spectrum> spectra = penalties.stream()
                .map(penalty -> Spectrum.of(penalty.matrix()).positive())
                .toList();
        int count = spectra.stream().mapToInt(Spectrum::rank).sum();
        if (count == 0) {
            return;
        }
        List<Var> logs = new ArrayList<>();
        for (int p = 0; p < penalties.size(); p++) {
            Penalty penalty = penalties.get(p);
            String name = Parameters.name(
                    "lambda",
                    quantity,
                    penalty.hasLambdaPerFleet() ? fleet : "",
                    smoother,
                    penalties.size() > 1 ? Integer.toString(p + 1) : "");
            logs.add(penalty.isEstimated() ? logLambdas.computeIfAbsent(name, key -> declare(key, penalty)) : Var.ZERO);
        }
        Var logDeterminant = Var.ZERO;
        if (penalties.size() == 1) {
            logDeterminant = logs.get(0).times(penalties.get(0).rank().orElse(count));
        } else if (penalties.stream().anyMatch(Penalty::isEstimated)) {
            logDeterminant = logPseudoDeterminant(penalties, logs);
        }
        // The quadratic form is a sum of squares, and each square carries an equal part of the determinant.
        Var logScale = logDeterminant.times(-0.5 / count);
        for (int p = 0; p < penalties.size(); p++) {
            Basis axes = Basis.of(spectra.get(p).vectors().transpose());
            for (int k = 0; k < spectra.get(p).rank(); k++) {
                Var weight = logs.get(p)
                        .times(0.5)
                        .exp()
                        .times(Math.sqrt(spectra.get(p).values().get(k)));
                realiser.penalise(axes.value(k, coefficients).times(weight), logScale);
            }
        }
        penalised.add(new Penalised(quantity, fleet, smoother, basis, coefficients, logs));
    }

    private Var declare(String name, Penalty penalty) {
        Var log = parameters.working(
                name, Scale.POSITIVE, Math.min(START, penalty.logLambdaCap()), Double.POSITIVE_INFINITY);
        realiser.add(log.exp().times(FLOOR / 2));
        if (!log.isConstant()) {
            realiser.cap(log, penalty.logLambdaCap(), CAP_STEEPNESS);
        }
        return log;
    }

    /** On the space that the penalties span together, their weighted sum is positive definite. */
    private static Var logPseudoDeterminant(List<Penalty> penalties, List<Var> logs) {
        List<Matrix> spaces = penalties.stream()
                .map(penalty -> Spectrum.of(penalty.matrix()).positive().vectors())
                .map(axes -> axes.times(axes.transpose()))
                .toList();
        int size = spaces.get(0).rows();
        Matrix span = Spectrum.of(Matrix.of(
                        size,
                        size,
                        (i, j) -> spaces.stream()
                                .mapToDouble(space -> space.get(i, j))
                                .sum()))
                .positive()
                .vectors();
        List<Matrix> parts = penalties.stream()
                .map(penalty -> span.transpose().times(penalty.matrix()).times(span))
                .toList();
        int rank = span.columns();
        Var[][] reduced = new Var[rank][rank];
        Var sum = Var.ZERO;
        for (int i = 0; i < rank; i++) {
            for (int j = 0; j <= i; j++) {
                reduced[i][j] = Var.ZERO;
                for (int p = 0; p < parts.size(); p++) {
                    reduced[i][j] = reduced[i][j].plus(
                            logs.get(p).exp().times(parts.get(p).get(i, j)));
                }
                for (int k = 0; k < j; k++) {
                    reduced[i][j] = reduced[i][j].minus(reduced[i][k].times(reduced[j][k].dividedBy(reduced[k][k])));
                }
            }
            sum = sum.plus(reduced[i][i].log());
        }
        return sum;
    }
}
