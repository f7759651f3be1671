package sam.diagnostics.residuals;

import sam.core.internal.law.CountLaw;
import sam.core.internal.law.Law;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;
import sam.core.internal.law.Tracer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import sam.autodiff.Model;
import sam.autodiff.Objective;
import sam.autodiff.Var;

/**
 * States a fitted model so that each observation can be switched off or moved. The estimated parameters and the
 * curves' coefficients are held; the states with no prior and the missing observations get a wide one.
 */
final class Sequence implements Realiser {
    /**
     * One observation's handles.
     *
     * @param weight 1 while it counts, and 0 otherwise
     * @param shift added to its log
     * @param observed whether all that it is computed from was observed
     * @param count its law, if it is a count
     */
    record Handle(Var weight, Var shift, boolean observed, Optional<CountLaw> count) {}

    private static final double WIDE = 10;

    private final Tracer tracer = new Tracer();
    private final Model model = tracer.model();
    private final Map<String, Double> fitted;
    private final Set<String> switched;
    private final Map<String, Handle> handles = new HashMap<>();

    /** Takes the fitted values by name, and the names of the observations to make handles for. */
    Sequence(Map<String, Double> fitted, Set<String> switched) {
        this.fitted = fitted;
        this.switched = switched;
    }

    Objective compile() {
        return model.compile();
    }

    Handle handle(Site site) {
        return Objects.requireNonNull(handles.get(site.name()));
    }

    @Override
    public Var parameter(String name, double start, double lower, double upper) {
        return Var.of(fitted.getOrDefault(name, start));
    }

    @Override
    public Var flat(Site site) {
        if (Double.isNaN(site.time())) {
            return Var.of(atFit(site).value());
        }
        Var state = tracer.flat(atFit(site));
        NormalLaw.of(Var.ZERO, Var.of(WIDE), 0).addDensity(List.of(state), model);
        return state;
    }

    @Override
    public List<Var> states(List<Site> sites, Function<List<Var>, Law> law) {
        return tracer.states(sites.stream().map(this::atFit).toList(), law);
    }

    @Override
    public void observe(List<Site> sites, Law law) {
        if (sites.isEmpty() || !switched.contains(sites.get(0).name())) {
            tracer.observe(sites, law);
            return;
        }
        IntPredicate present = i -> !Double.isNaN(sites.get(i).value());
        List<Var> values = IntStream.range(0, sites.size())
                .mapToObj(i -> present.test(i)
                        ? model.input(sites.get(i).value())
                        : flat(new Site(
                                sites.get(i).name(),
                                start(law.centre(i)),
                                sites.get(i).time())))
                .toList();
        Optional<CountLaw> count = law instanceof CountLaw counts ? Optional.of(counts) : Optional.empty();
        law.addDensity(values, model, (i, value) -> {
            Handle handle = new Handle(
                    model.parameter("weight", 1), model.parameter("shift", 0), !model.isRandom(value), count);
            handles.put(sites.get(i).name(), handle);
            model.weigh(handle.weight());
            return count.isPresent() ? value : value.plus(handle.shift());
        });
        model.weigh(Var.ONE);
    }

    @Override
    public void add(Var term) {
        tracer.add(term);
    }

    @Override
    public void penalise(Var z, Var logScale) {
        tracer.penalise(z, logScale);
    }

    @Override
    public double start(Var expression) {
        return tracer.start(expression);
    }

    private Site atFit(Site site) {
        return new Site(site.name(), fitted.getOrDefault(site.name(), site.value()), site.time());
    }
}
