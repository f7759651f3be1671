package sam.core.internal.diagnose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import sam.api.AssessmentModel;
import sam.api.plugin.Catalogue;
import sam.autodiff.Var;
import sam.core.Innovations;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Simulator;
import sam.core.internal.law.Site;

/** States a model on given parameters and states, and notes how far each state is from its prediction. */
final class ProcessSteps implements Realiser {
    private static final double NUDGE = 1e-6;

    private final Simulator constants;
    private final Map<Site, Double> residuals = new LinkedHashMap<>();

    private ProcessSteps(AssessmentModel model, Catalogue catalogue, Map<String, Double> values) {
        constants = new Simulator(values, false, new SplittableRandom(0));
        StatedModel.state(model, catalogue, this);
    }

    /**
     * The steps of one joint draw. They are taken as linear in the draw, as the draw itself is in the parameters, since a
     * small sd would otherwise turn the model's bends into large steps.
     */
    static List<Innovations.Step> of(
            AssessmentModel model, Catalogue catalogue, Map<String, Double> mode, Map<String, Double> draw) {
        Map<String, Double> nudged = new HashMap<>(mode);
        draw.forEach((name, drawn) -> nudged.merge(name, drawn, (from, to) -> from + NUDGE * (to - from)));
        Iterator<Double> near =
                new ProcessSteps(model, catalogue, nudged).residuals.values().iterator();
        List<Innovations.Step> steps = new ArrayList<>();
        new ProcessSteps(model, catalogue, mode)
                .residuals.forEach((site, atMode) ->
                        steps.add(step(model, site, atMode + (near.next() - atMode) / NUDGE)));
        steps.sort(Comparator.comparingInt(Innovations.Step::year));
        return steps;
    }

    private static Innovations.Step step(AssessmentModel model, Site site, double value) {
        int year = (int) Math.round(site.time());
        Optional<String> stock = model.stocks().keySet().stream()
                .filter(name -> site.name().startsWith(model.qualified(name, "")))
                .max(Comparator.comparingInt(String::length));
        String state = site.name()
                .substring(stock.map(name -> model.qualified(name, "").length()).orElse(0));
        return new Innovations.Step(stock, year, state.replaceFirst(" in " + year + "$", ""), value);
    }

    @Override
    public List<Var> states(List<Site> sites, Function<List<Var>, Law> law) {
        List<Var> values = sites.stream().map(constants::flat).toList();
        List<Var> standard = law.apply(values).standardise(values);
        for (int i = 0; i < standard.size(); i++) {
            Site site = sites.get(i);
            if (!Double.isNaN(site.time())) {
                residuals.put(site, standard.get(i).value());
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
