package sam.core.internal.sample;

import java.util.Map;
import java.util.function.Predicate;
import sam.autodiff.Var;
import sam.core.internal.law.Site;

/** Traces a model's density in variables that are easier to sample. The density of its own variables stays the same. */
final class Smoothed extends Noting {
    private final Noting plain;
    private final Map<String, Var> plainVariables;
    private final Predicate<Var> setsScale;
    private final Predicate<String> used;

    /**
     * Learns what is to come from an earlier trace.
     *
     * @param used whether the density depends on the variable of a name
     */
    Smoothed(Noting plain, Predicate<String> used) {
        this.plain = plain;
        this.used = used;
        plainVariables = plain.variables();
        setsScale = plain.tracer.model().scaleSetters();
    }

    /** Bounds are mapped away, and a cap's steep wall is stretched to a slope. */
    @Override
    Var declare(String name, double start, double lower, double upper) {
        if (!used.test(name)) {
            return super.declare(name, start, lower, upper);
        }
        Cap cap = plain.caps.get(plainVariables.get(name));
        if (cap == null || Double.isFinite(lower) || Double.isFinite(upper)) {
            return tracer.model().mappedParameter(name, start, lower, upper);
        }
        Var free = tracer.model().parameter(name, start);
        Var over = free.minus(cap.at());
        double squeeze = 1 - 1 / cap.steepness();
        add(Var.ONE.minus(over.logistic().times(squeeze)).log().negate());
        return free.minus(over.softplus().times(squeeze));
    }

    /** A coefficient of a variance's curve becomes a parameter, since the sampler's metric follows only those. */
    @Override
    public Var flat(Site site) {
        Var earlier = plainVariables.get(site.name());
        return Double.isNaN(site.time()) && earlier != null && setsScale.test(earlier)
                ? tracer.parameter(site.name(), site.value(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                : super.flat(site);
    }
}
