package sam.forecast.internal.ices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.data.Stock;
import sam.api.distribution.Normal;
import sam.api.numeric.Spectrum;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ChosenComponent;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.api.settings.Choice;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeCurve;
import sam.api.smoothing.Basis;
import sam.autodiff.Var;

/** A recruitment component, built in or a plugin, as a curve that is fitted to pairs by least squares of log R. */
final class ComponentCurve {
    private static final double DIFFERENCE = 1e-6;
    private static final int ROUNDS = 200;

    /** The longest step of a parameter on its working scale, which keeps the search off the plateaus. */
    private static final double LONGEST_STEP = 2;

    private final ChosenComponent chosen;
    private final Stock stock;
    private final double typicalSsb;
    private final double typicalRecruits;
    private final double[] start;

    /** Takes the starts from these pairs, and refuses a component that is no curve of SSB. */
    ComponentCurve(Catalogue catalogue, Choice choice, Stock stock, List<Pair> pairs) {
        chosen = new ChosenComponent(catalogue, ExtensionPoint.RECRUITMENT, choice);
        this.stock = stock;
        typicalSsb = Pair.median(pairs, Pair::ssb);
        typicalRecruits = Pair.median(pairs, Pair::recruits);
        Declarations declared = new Declarations(new double[0]);
        define(declared);
        start = declared.starts.stream().mapToDouble(Double::doubleValue).toArray();
        if (!Double.isFinite(squares(start, pairs))) {
            throw chosen.fault("gives no finite recruitment for the stock-recruit pairs");
        }
    }

    /** By the method of Levenberg and Marquardt. */
    Curve fit(List<Pair> pairs) {
        double[] at = start;
        double squares = squares(at, pairs);
        double damping = 1e-3;
        for (int round = 0; round < ROUNDS && at.length > 0; round++) {
            double[] residuals = curve(at).residuals(pairs);
            double[][] slopes = slopes(at, residuals, pairs);
            double before = squares;
            for (; squares == before && damping < 1e6; damping *= squares == before ? 10 : 0.1) {
                double[] next = step(at, slopes, residuals, damping);
                double tried = squares(next, pairs);
                if (tried < squares) {
                    at = next;
                    squares = tried;
                }
            }
            if (before - squares <= 1e-9 * before) {
                break;
            }
        }
        return curve(at);
    }

    /** Those of log recruits, by parameter and pair. */
    private double[][] slopes(double[] at, double[] residuals, List<Pair> pairs) {
        double[][] slopes = new double[at.length][];
        for (int k = 0; k < at.length; k++) {
            double[] moved = at.clone();
            moved[k] += DIFFERENCE;
            double[] row = curve(moved).residuals(pairs);
            Arrays.setAll(row, i -> Double.isFinite(row[i]) ? (residuals[i] - row[i]) / DIFFERENCE : 0);
            slopes[k] = row;
        }
        return slopes;
    }

    private static double[] step(double[] at, double[][] slopes, double[] residuals, double damping) {
        double[] step = Spectrum.of(Matrix.of(
                        at.length, at.length, (i, j) -> Curve.dot(slopes[i], slopes[j]) + (i == j ? damping : 0)))
                .solve(Arrays.stream(slopes)
                        .mapToDouble(row -> Curve.dot(row, residuals))
                        .toArray());
        double shrink = Math.max(1, Math.sqrt(Curve.dot(step, step)) / LONGEST_STEP);
        Arrays.setAll(step, k -> at[k] + step[k] / shrink);
        return step;
    }

    private double squares(double[] at, List<Pair> pairs) {
        double[] residuals = curve(at).residuals(pairs);
        return Curve.dot(residuals, residuals);
    }

    private Curve curve(double[] working) {
        Recruitment.Curve formula = define(new Declarations(working));
        return (year, ssb) ->
                chosen.call(() -> formula.logRecruits(new Parents(year, ssb))).exp();
    }

    private Recruitment.Curve define(Declarations context) {
        return chosen.call(() -> define((Recruitment<?>) chosen.component(), context));
    }

    private <O extends Record> Recruitment.Curve define(Recruitment<O> component, Declarations context) {
        return component.define(chosen.options(component), context);
    }

    private static InputException notACurve(String what) {
        return new InputException("it " + what + ", so it is not a curve that can be fitted to stock-recruit pairs");
    }

    private record Parents(int year, Var ssb) implements Recruitment.Spawning {
        @Override
        public Var previousLogRecruits() {
            throw notACurve("depends on the recruits of the year before");
        }
    }

    /** Gives each parameter its value, in the order of declaration, or its start if there are none. */
    private final class Declarations implements Recruitment.Context {
        private final double[] working;
        private final List<Double> starts = new ArrayList<>();

        Declarations(double[] working) {
            this.working = working;
        }

        @Override
        public Var parameter(String name, Scale scale, double first) {
            int k = starts.size();
            starts.add(scale.toWorking(first));
            return scale.toNatural(Var.of(k < working.length ? working[k] : starts.get(k)));
        }

        @Override
        public double typicalRecruits() {
            return typicalRecruits;
        }

        @Override
        public double typicalSsb() {
            return typicalSsb;
        }

        @Override
        public Stock stock() {
            return stock;
        }

        @Override
        public Var latent(String name, Normal distribution) {
            throw notACurve("has latent states");
        }

        @Override
        public AgeCurve byAge(String quantity, Smoothing smoothing, List<Integer> ages, Scale scale, double first) {
            throw notACurve("has a smoother");
        }

        @Override
        public Basis basis(String quantity, Smoothing smoothing, List<Integer> ages) {
            throw notACurve("has a smoother");
        }
    }
}
