package sam.core.internal.sample;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sam.autodiff.Var;
import sam.core.internal.law.Forwarding;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;
import sam.core.internal.law.Tracer;

/** Traces a model, and notes how its parameters and its states without a law are declared. */
class Noting implements Forwarding {
    /** On the working scale. */
    record Declaration(Var working, double start, double lower, double upper) {}

    record Cap(double at, double steepness) {}

    final Tracer tracer = new Tracer();
    final Map<String, Declaration> parameters = new LinkedHashMap<>();
    final Map<Var, Cap> caps = new HashMap<>();
    /** A cap counts as one. */
    final Set<Var> withPriors = new HashSet<>();

    final List<Site> flatStates = new ArrayList<>();

    /** The parameters and latent variables, by name. */
    final Map<String, Var> variables() {
        Map<String, Var> all = new LinkedHashMap<>(tracer.variables());
        parameters.forEach((name, parameter) -> all.put(name, parameter.working()));
        return all;
    }

    /** Makes a parameter's working value. */
    Var declare(String name, double start, double lower, double upper) {
        return tracer.parameter(name, start, lower, upper);
    }

    @Override
    public final Var parameter(String name, double start, double lower, double upper) {
        Var working = declare(name, start, lower, upper);
        parameters.put(name, new Declaration(working, start, lower, upper));
        return working;
    }

    @Override
    public Var flat(Site site) {
        if (!Double.isNaN(site.time())) {
            flatStates.add(site);
        }
        return tracer.flat(site);
    }

    @Override
    public final void cap(Var parameter, double cap, double steepness) {
        caps.put(parameter, new Cap(cap, steepness));
        withPriors.add(parameter);
        tracer.cap(parameter, cap, steepness);
    }

    @Override
    public final void prior(Var working, double mean, double sd) {
        withPriors.add(working);
        tracer.prior(working, mean, sd);
    }

    @Override
    public final void observe(List<Site> sites, Law law) {
        tracer.observe(sites, law);
    }

    @Override
    public final Realiser receiver() {
        return tracer;
    }
}
