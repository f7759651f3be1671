package sam.diagnostics.internal.residuals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.internal.fit.StockFit;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Simulator;
import sam.core.internal.law.Site;
import sam.diagnostics.residuals.ProcessResidual;

/** States a model on given parameters and states, and notes how far each state is from its prediction. */
public final class Steps implements Realiser {
    private static final double NUDGE = 1e-6;

    private final Simulator constants;
    private final List<ProcessResidual> residuals = new ArrayList<>();

    private Steps(Simulator constants) {
        this.constants = constants;
    }

    /**
     * The steps of one joint draw. They are taken as linear in the draw, as the draw itself is in the parameters, since a
     * small sd would otherwise turn the model's bends into large steps.
     *
     * @param model states the model again
     */
    public static List<ProcessResidual> of(StockFit.Source source, Consumer<Realiser> model, RandomGenerator random) {
        Optimum optimum = source.optimum();
        ToDoubleFunction<Var> draw = optimum.draw(random);
        List<ProcessResidual> atMode = at(source, model, optimum::value, random);
        List<ProcessResidual> near = at(
                source,
                model,
                each -> optimum.value(each) + NUDGE * (draw.applyAsDouble(each) - optimum.value(each)),
                random);
        return IntStream.range(0, near.size())
                .mapToObj(k -> {
                    ProcessResidual mode = atMode.get(k);
                    return new ProcessResidual(
                            mode.year(),
                            mode.state(),
                            mode.value() + (near.get(k).value() - mode.value()) / NUDGE);
                })
                .toList();
    }

    private static List<ProcessResidual> at(
            StockFit.Source source, Consumer<Realiser> model, ToDoubleFunction<Var> value, RandomGenerator random) {
        Map<String, Double> values = new HashMap<>();
        source.variables().forEach((name, variable) -> values.put(name, value.applyAsDouble(variable)));
        Steps steps = new Steps(new Simulator(values, false, random));
        model.accept(steps);
        return steps.residuals.stream()
                .sorted(Comparator.comparingInt(ProcessResidual::year))
                .toList();
    }

    @Override
    public List<Var> states(List<Site> sites, Function<List<Var>, Law> law) {
        List<Var> values = sites.stream().map(constants::flat).toList();
        List<Var> standard = law.apply(values).standardise(values);
        for (int i = 0; i < standard.size(); i++) {
            Site site = sites.get(i);
            if (!Double.isNaN(site.time())) {
                int year = (int) Math.round(site.time());
                residuals.add(new ProcessResidual(
                        year,
                        site.name().replaceFirst(" in " + year + "$", ""),
                        standard.get(i).value()));
            }
        }
        return values;
    }

    @Override
    public Var parameter(String name, double start, double lower, double upper) {
        return constants.parameter(name, start, lower, upper);
    }

    @Override
    public Var flat(Site site) {
        return constants.flat(site);
    }

    @Override
    public void observe(List<Site> sites, Law law) {}

    @Override
    public void add(Var term) {}

    @Override
    public void penalise(Var z, Var logScale) {}

    @Override
    public double start(Var expression) {
        return expression.value();
    }
}
