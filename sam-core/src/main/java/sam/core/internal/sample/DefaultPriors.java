package sam.core.internal.sample;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import sam.api.AgeSet;
import sam.api.data.Fleet;
import sam.api.plugin.Scale;
import sam.autodiff.Var;
import sam.core.PosteriorDraws.DefaultPrior;
import sam.core.internal.declare.Curves;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.law.Site;
import sam.core.internal.sample.Noting.Declaration;

/**
 * Adds a logistic prior on the working scale to whatever the likelihood leaves free to run off. Its tails make it flat
 * in a positive quantity near zero, and uniform in a proportion or a correlation. An sd that the data cannot tell from
 * zero is also kept from it, since the states would there lie on a curved surface that no chain can follow.
 */
final class DefaultPriors {
    /** A state on the log scale whose standard error is above this is barely seen in the data. */
    private static final double UNSEEN = 1;
    /** An sd whose log has a standard error above this is within two of them of zero. */
    private static final double VAGUE = 0.5;

    private static final double FLOOR = 0.02;
    private static final double FLOOR_POWER = 4;

    private final Fitted fit;
    private final Noting posterior;
    private final List<DefaultPrior> added = new ArrayList<>();
    /** What the user, or its component, has already kept from running down. */
    private final Set<Var> heldUp;

    private DefaultPriors(Fitted fit, Noting posterior) {
        this.fit = fit;
        this.posterior = posterior;
        heldUp = new HashSet<>(posterior.withPriors);
    }

    /**
     * Adds to a posterior's density, and tells what.
     *
     * @param plain the model without the user's starts and bounds, so that a start does not move a prior
     */
    static List<DefaultPrior> add(Fitted fit, Noting plain, Noting posterior, StatedModel stated) {
        DefaultPriors priors = new DefaultPriors(fit, posterior);
        priors.parameters(plain, stated);
        priors.floors("", stated.curves(), fit.stated().curves());
        stated.stocks()
                .forEach((name, own) -> priors.floors(
                        stated.assessment().qualified(name, ""),
                        own.curves(),
                        fit.stated().stock(name).curves()));
        posterior.flatStates.forEach(priors::state);
        return List.copyOf(priors.added);
    }

    private void parameters(Noting plain, StatedModel stated) {
        Map<Var, Scale> scales = new HashMap<>();
        Stream.concat(
                        stated.parameters().stream(),
                        stated.stocks().values().stream().flatMap(stock -> stock.parameters().stream()))
                .forEach(each -> scales.put(each.working(), each.scale()));
        List<String> names =
                posterior.parameters.keySet().stream().filter(fit::uses).toList();
        Plateaus plateaus = new Plateaus(
                fit.objective(),
                fit.optimum(),
                names.stream().map(fit::variable).toList());
        for (String name : names) {
            Declaration given = Objects.requireNonNull(posterior.parameters.get(name));
            Declaration usual = plain.parameters.getOrDefault(name, given);
            Scale scale = scales.getOrDefault(given.working(), Scale.REAL);
            boolean below = Double.isFinite(given.lower()) && given.lower() != usual.lower();
            boolean above = Double.isFinite(given.upper()) && given.upper() != usual.upper();
            if (below) {
                heldUp.add(given.working());
            }
            if (!posterior.withPriors.contains(given.working())
                    && ((!below && plateaus.levelsOff(fit.variable(name), -1, scale == Scale.REAL))
                            || (!above && plateaus.levelsOff(fit.variable(name), 1, scale == Scale.REAL)))) {
                logistic(name, given.working(), scale, usual.start());
            }
            if (scale == Scale.POSITIVE
                    && name.matches(".*\\bsd")
                    && !heldUp.contains(given.working())
                    && mayVanish(fit.variable(name))) {
                floor(name, Set.of(given.working()));
            }
        }
    }

    /** Takes the same curves in the posterior and in the fit. */
    private void floors(String prefix, List<Curves.Curve> curves, List<Curves.Curve> fitted) {
        for (int k = 0; k < curves.size(); k++) {
            Curves.Curve curve = curves.get(k);
            if (curve.scale() != Scale.POSITIVE || !curve.quantity().endsWith("-sd")) {
                continue;
            }
            List<Integer> ages = new ArrayList<>();
            Set<Var> floored = new LinkedHashSet<>();
            fitted.get(k).working().forEach((age, estimated) -> {
                Var log = Objects.requireNonNull(curve.working().get(age));
                if (!heldUp.contains(log) && mayVanish(estimated)) {
                    ages.add(age);
                    floored.add(log);
                }
            });
            if (!ages.isEmpty()) {
                String where = ages.contains(Fleet.NO_AGE) ? "" : " at ages " + new AgeSet(ages);
                floor(prefix + curve.name() + where, floored);
            }
        }
    }

    private void floor(String name, Set<Var> logs) {
        logs.forEach(log ->
                posterior.add(log.minus(Math.log(FLOOR)).times(-FLOOR_POWER).softplus()));
        heldUp.addAll(logs);
        added.add(new DefaultPrior(name, "a soft floor at " + FLOOR));
    }

    /** One whose upper limit is itself near the floor is left to the data. */
    private boolean mayVanish(Var log) {
        if (log.isConstant() || !fit.objective().determines(log)) {
            return false;
        }
        double error = fit.optimum().sd(log);
        return !(error < VAGUE) && !(fit.optimum().value(log) + 2 * error < Math.log(2 * FLOOR));
    }

    private void state(Site state) {
        if (fit.uses(state.name()) && !(fit.optimum().sd(fit.variable(state.name())) <= UNSEEN)) {
            Var working = Objects.requireNonNull(posterior.tracer.variables().get(state.name()));
            logistic(state.name(), working, Scale.POSITIVE, state.value());
        }
    }

    private void logistic(String name, Var working, Scale scale, double start) {
        Var standard = switch (scale) {
            case PROPORTION -> working;
            case CORRELATION -> working.times(2);
            case REAL, POSITIVE, ABOVE_ONE -> working.minus(start);
        };
        posterior.add(standard.softplus().plus(standard.negate().softplus()));
        String median = String.format(
                Locale.ROOT, "%.3g", scale.toNatural(Var.of(start)).value());
        added.add(new DefaultPrior(
                name,
                switch (scale) {
                    case PROPORTION -> "uniform from 0 to 1";
                    case CORRELATION -> "uniform from -1 to 1";
                    case REAL -> "logistic with median " + median;
                    case POSITIVE -> "log-logistic with median " + median;
                    case ABOVE_ONE -> "log-logistic above 1 with median " + median;
                }));
    }
}
