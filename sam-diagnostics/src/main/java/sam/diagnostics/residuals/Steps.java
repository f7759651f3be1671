package sam.diagnostics.residuals;

import sam.core.internal.fit.FittedModel;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Simulator;
import sam.core.internal.law.Site;
import sam.core.internal.model.StockModel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import sam.api.Range;
import sam.autodiff.Var;

/** States a model on one draw of its parameters and states, and notes how far each state is from its prediction. */
final class Steps implements Realiser {
    private final Simulator constants;
    private final List<ProcessResidual> residuals = new ArrayList<>();

    private Steps(Simulator constants) {
        this.constants = constants;
    }

    static List<ProcessResidual> of(FittedModel fit, RandomGenerator random) {
        FittedModel.Source source = fit.source();
        ToDoubleFunction<Var> draw = source.optimum().draw(random);
        Map<String, Double> values = new HashMap<>();
        source.variables().forEach((name, variable) -> values.put(name, draw.applyAsDouble(variable)));
        Steps steps = new Steps(new Simulator(values, false, random));
        Range years = StockModel.state(fit.assessment(), source.simulating().catalogue(), steps)
                .stock()
                .years();
        return steps.residuals.stream()
                .filter(each -> years.contains(each.year()))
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
