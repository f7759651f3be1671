package sam.core.internal.law;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import sam.autodiff.Model;
import sam.autodiff.Var;

/** Writes the statements into a model of the engine, as a joint density. */
public final class Tracer implements Realiser {
    private final Model model = new Model();
    private final Map<String, Var> variables = new LinkedHashMap<>();

    public Model model() {
        return model;
    }

    /** The parameters and latent variables, by name. */
    public Map<String, Var> variables() {
        return Collections.unmodifiableMap(variables);
    }

    @Override
    public Var parameter(String name, double start, double lower, double upper) {
        return named(name, model.parameter(name, start, lower, upper));
    }

    @Override
    public void secondStart(Var parameter, double start) {
        model.secondStart(parameter, start);
    }

    @Override
    public Var flat(Site site) {
        return named(site.name(), model.latent(site.name(), site.value(), site.time()));
    }

    @Override
    public List<Var> states(List<Site> sites, Function<List<Var>, Law> law) {
        List<Var> values = sites.stream().map(this::flat).toList();
        law.apply(values).addDensity(values, model);
        return values;
    }

    @Override
    public void observe(List<Site> sites, Law law) {
        List<Integer> present = IntStream.range(0, sites.size())
                .filter(i -> !Double.isNaN(sites.get(i).value()))
                .boxed()
                .toList();
        Optional<Law> marginal =
                present.size() < sites.size() ? law.marginal(present, model::isRandom) : Optional.empty();
        List<Var> values = new ArrayList<>();
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i);
            if (!Double.isNaN(site.value())) {
                values.add(model.input(site.value()));
            } else if (marginal.isEmpty()) {
                values.add(flat(new Site(site.name(), start(law.centre(i)), site.time())));
            }
        }
        marginal.orElse(law).addDensity(values, model);
    }

    @Override
    public void add(Var term) {
        model.add(term);
    }

    @Override
    public void cap(Var parameter, double cap, double steepness) {
        model.addCap(parameter, cap, steepness);
    }

    @Override
    public void penalise(Var z, Var logScale) {
        model.addResidual(z, logScale, z.square().times(0.5));
    }

    @Override
    public double start(Var expression) {
        return model.start(expression);
    }

    private Var named(String name, Var variable) {
        variables.put(name, variable);
        return variable;
    }
}
