package sam.diagnostics;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Spelling;
import sam.api.plugin.Scale;
import sam.api.result.ByStock;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.settings.ParameterRule;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.internal.Preconditions;

/** The objective as one value is held at each point of a grid, and all else is fitted again. */
public final class Profile {
    /** Half the 95% point of chi-squared with one degree of freedom. */
    private static final double CRITICAL = 1.920729410347062;
    /** The default grid's reach on each side, in standard errors. */
    private static final double REACH = 3;
    /** The reach on the working scale where there is no standard error. */
    private static final double BLIND_REACH = 0.7;
    /** SSB is held by an observation whose sd is this share of its standard error, which widens limits by 0.06%. */
    private static final double GRIP = 1.0 / 30;

    /**
     * The values to hold, evenly spaced on the working scale. The fit's own value is added if it lies within them.
     *
     * @param from on the natural scale; empty for three standard errors below the estimate
     */
    public record Grid(OptionalDouble from, OptionalDouble to, int points) {
        public Grid {
            Preconditions.atLeast(2, points, "points");
        }
    }

    /**
     * One refit.
     *
     * @param rise of the objective above the lowest that is known; NaN if the refit failed
     */
    public record Point(double value, double rise, Refit refit) {}

    private record Named(Optional<String> stock, ParameterEstimate estimate) {}

    private final Scale scale;
    private final List<Point> points;

    private Profile(Scale scale, List<Double> values, List<Refit> refits, double known) {
        this.scale = scale;
        double lowest = refits.stream()
                .filter(Refit::converged)
                .mapToDouble(Refit::objective)
                .reduce(known, Math::min);
        points = IntStream.range(0, values.size())
                .mapToObj(k -> new Point(
                        values.get(k),
                        refits.get(k).converged() ? refits.get(k).objective() - lowest : Double.NaN,
                        refits.get(k)))
                .toList();
    }

    /**
     * Over a parameter, named as in the results. The default grid keeps within any bounds that the settings give it.
     *
     * @throws InputException if the model has no such parameter, or it is latent or unused
     */
    public static Profile ofParameter(Fit fit, String name, Grid grid, Batch batch) {
        return ofParameter(FittedModel.alone(fit), name, grid, batch).first();
    }

    /** The same for one or more stocks. A stock's own parameter is named as in {@link AssessmentModel#qualified}. */
    public static ByStock<Profile> ofParameter(FittedModel fit, String name, Grid grid, Batch batch) {
        Map<String, Named> all = new LinkedHashMap<>();
        fit.parameters().forEach(each -> all.put(each.name(), new Named(Optional.empty(), each)));
        fit.stocks()
                .forEach((stock, own) -> own.parameters()
                        .forEach(each -> all.put(
                                fit.model().qualified(stock, each.name()), new Named(Optional.of(stock), each))));
        Named named = Optional.ofNullable(all.get(name))
                .orElseThrow(
                        () -> new InputException("the model has no parameter named '" + name + "'. The nearest is '"
                                + Spelling.nearest(name, all.keySet()).orElse("") + "'"));
        ParameterEstimate parameter = profiled(named.estimate(), name);
        ProfileConstraint.Parameter held = new ProfileConstraint.Parameter(named.stock(), parameter.name());
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;
        for (ParameterRule rule : held.rules(fit.model())) {
            if (rule.name().equals(parameter.name())) {
                lower = Objects.requireNonNullElse(rule.lower(), lower);
                upper = Objects.requireNonNullElse(rule.upper(), upper);
            }
        }
        List<Double> values = values(
                grid,
                parameter.scale(),
                new Estimate(parameter.estimate().value(), lower, upper),
                parameter.workingSd());
        return run(fit, name, parameter.scale(), values, fit.objective(), batch, held);
    }

    /** Over a multiplier on natural mortality in all years and at all ages. The default grid is about 0.5 to 2. */
    public static Profile ofMortality(Fit fit, Grid grid, Batch batch) {
        return ofMortality(FittedModel.alone(fit), grid, batch).first();
    }

    /** The same for one or more stocks, with one multiplier for all. */
    public static ByStock<Profile> ofMortality(FittedModel fit, Grid grid, Batch batch) {

        List<Double> values = values(grid, Scale.POSITIVE, unbounded(1), Double.NaN);
        return run(
                fit,
                "the multiplier on M",
                Scale.POSITIVE,
                values,
                fit.objective(),
                batch,
                new ProfileConstraint.Mortality());
    }

    /**
     * Over the last year's SSB. It is held by a precise observation of it, with the other states integrated out. So the
     * objectives differ from the fit's by a constant, and the fit's own SSB is always among the points.
     */
    public static Profile ofSsb(Fit fit, Grid grid, Batch batch) {
        return ofSsb(FittedModel.alone(fit), grid, batch).first();
    }

    /** The same for one or more stocks, over their total. */
    public static ByStock<Profile> ofSsb(FittedModel fit, Grid grid, Batch batch) {
        Preconditions.converged(fit);
        Estimate ssb = Refit.of(fit).whole().last().ssb();
        double sd = Math.log(ssb.high() / ssb.value()) / 2;
        if (!(sd > 0)) {
            throw new InputException("the last year's SSB has no limits, so the data cannot give it a profile");
        }
        Set<Double> values = new TreeSet<>(values(grid, Scale.POSITIVE, unbounded(ssb.value()), sd));
        values.add(ssb.value());
        return run(
                fit,
                "SSB",
                Scale.POSITIVE,
                List.copyOf(values),
                Double.POSITIVE_INFINITY,
                batch,
                new ProfileConstraint.Ssb(GRIP * sd));
    }

    /** In ascending order. */
    public List<Point> points() {
        return points;
    }

    /**
     * The best point, and the 95% limits at which the objective has risen by 1.92. A limit is NaN if the grid does not
     * reach it. It is interpolated in the root of the rise, which is exact for a parabola.
     */
    public Estimate limits() {
        List<Point> fitted =
                points.stream().filter(point -> point.refit().converged()).toList();
        return fitted.stream()
                .min(Comparator.comparingDouble(Point::rise))
                .filter(best -> best.rise() < CRITICAL)
                .map(best ->
                        new Estimate(best.value(), outermost(fitted, 0, 1), outermost(fitted, fitted.size() - 1, -1)))
                .orElse(Estimate.NONE);
    }

    private double outermost(List<Point> fitted, int end, int step) {
        int inner = end;
        while (fitted.get(inner).rise() >= CRITICAL) {
            inner += step;
        }
        if (inner == end) {
            return Double.NaN;
        }
        Point in = fitted.get(inner);
        Point out = fitted.get(inner - step);
        double part = (Math.sqrt(CRITICAL) - Math.sqrt(in.rise())) / (Math.sqrt(out.rise()) - Math.sqrt(in.rise()));
        return natural(scale, (1 - part) * scale.toWorking(in.value()) + part * scale.toWorking(out.value()));
    }

    private static ByStock<Profile> run(
            FittedModel fit,
            String what,
            Scale scale,
            List<Double> values,
            double known,
            Batch batch,
            ProfileConstraint held) {
        Preconditions.converged(fit);
        return Refit.all(fit, batch, "Profile", what + values, values.size(), new Points(fit, held, values))
                .map((refits, place) -> new Profile(scale, values, refits, known));
    }

    private static ParameterEstimate profiled(ParameterEstimate parameter, String name) {
        return switch (parameter.status()) {
            case LATENT ->
                throw new InputException(name + " is integrated out, so the likelihood has no profile over it");
            case UNUSED -> throw new InputException("no data bear on " + name + ", so its profile is flat");
            case ESTIMATED, FIXED, AT_BOUNDARY -> parameter;
        };
    }

    private static Estimate unbounded(double value) {
        return new Estimate(value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Takes the fit's own value with the bounds of the default grid, and its standard error on the working scale. */
    private static List<Double> values(Grid grid, Scale scale, Estimate own, double sd) {
        double reach = sd > 0 ? REACH * sd : BLIND_REACH;
        try {
            double centre = scale.toWorking(own.value());
            double from = grid.from().orElse(Math.max(own.low(), natural(scale, centre - reach)));
            double to = grid.to().orElse(Math.min(own.high(), natural(scale, centre + reach)));
            if (!(from < to)) {
                throw new InputException("a profile must run upward, not from " + from + " to " + to);
            }
            double first = scale.toWorking(from);
            double step = (scale.toWorking(to) - first) / (grid.points() - 1);
            Set<Double> values = new TreeSet<>();
            for (int k = 0; k < grid.points(); k++) {
                double value = k == 0 ? from : k == grid.points() - 1 ? to : natural(scale, first + k * step);
                values.add(Math.abs(first + k * step - centre) < 1e-6 * step ? own.value() : value);
            }
            if (from <= own.value() && own.value() <= to) {
                values.add(own.value());
            }
            return List.copyOf(values);
        } catch (IllegalArgumentException e) {
            throw new InputException("the profile cannot reach so far: " + e.getMessage() + ". Give both its ends", e);
        }
    }

    private static double natural(Scale scale, double working) {
        return scale.toNatural(Var.of(working)).value();
    }

    private record Points(FittedModel fit, ProfileConstraint held, List<Double> values) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> Refit.outcome(held.at(values.get(index), fit, sam), fit);
        }
    }
}
