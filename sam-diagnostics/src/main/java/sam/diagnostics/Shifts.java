package sam.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sam.api.data.Trait;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.autodiff.Evaluation;
import sam.autodiff.Evaluator;
import sam.autodiff.Model;
import sam.autodiff.Objective;
import sam.autodiff.Var;
import sam.core.internal.fit.Simulating;
import sam.core.internal.fit.StockFit;
import sam.core.internal.law.BetaLaw;
import sam.core.internal.law.CountLaw;
import sam.core.internal.law.Forwarding;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.Field;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** States a model in which every datum is multiplied by the exponential of a parameter of its own, which is zero. */
final class Shifts implements Forwarding {
    private static final double STEP = 1e-3;

    private final Tracer tracer = new Tracer();
    private final Map<String, Var> shifts = new LinkedHashMap<>();
    private final Fit fit;
    private final StockModel model;
    private final Objective objective;

    Shifts(Fit fit) {
        this.fit = fit;
        Simulating source = StockFit.of(fit).source().simulating();
        model = StockModel.state(source.assessment(), source.catalogue(), this);
        // A weight can bear on an estimate and not on the density. These terms, flat at zero, keep its shift in the
        // model.
        model.years().forEach(YearState::ssb);
        shifts.values().forEach(shift -> tracer.add(shift.square()));
        Map<Var, Double> starts = new HashMap<>();
        tracer.variables()
                .forEach((name, variable) -> starts.put(
                        variable, Objects.requireNonNull(source.values().get(name))));
        objective = tracer.model().compile().with(starts);
    }

    StockModel model() {
        return model;
    }

    /**
     * By the name of each datum x, the derivative of an estimate G in log x. The datum moves G directly and through
     * the mode, and it moves the parameters by -V F_θx, where F is the objective and V its inverse Hessian. With
     * w = V G_θ, that last part is the change of F_x along -w, which two gradients give for all data at once.
     */
    Map<String, Double> slopes(Var estimate) {
        Evaluator evaluator = objective.evaluator(1e-9);
        Evaluation centre = evaluator.move(Map.of());
        ToDoubleFunction<Var> direct = evaluator.slopes(estimate);
        StockFit.Source source = StockFit.of(fit).source();
        List<String> free = fit.parameters().stream()
                .filter(each -> each.status() == ParameterEstimate.Status.ESTIMATED && !Double.isNaN(each.workingSd()))
                .map(ParameterEstimate::name)
                .toList();
        List<Var> parameters = free.stream()
                .map(name -> Objects.requireNonNull(tracer.variables().get(name)))
                .toList();
        double[][] covariance = source.optimum()
                .covariance(free.stream()
                        .map(name -> Objects.requireNonNull(source.variables().get(name)))
                        .toList());
        double[] w = Arrays.stream(covariance)
                .mapToDouble(row -> IntStream.range(0, row.length)
                        .mapToDouble(j -> row[j] * direct.applyAsDouble(parameters.get(j)))
                        .sum())
                .toArray();
        double length =
                STEP / Math.max(STEP, Arrays.stream(w).map(Math::abs).max().orElse(0));
        List<Evaluation> sides = DoubleStream.of(-length, length)
                .mapToObj(step -> evaluator.move(IntStream.range(0, w.length)
                        .boxed()
                        .collect(
                                Collectors.toMap(parameters::get, k -> centre.value(parameters.get(k)) + step * w[k]))))
                .toList();
        Map<String, Double> slopes = new HashMap<>();
        shifts.forEach((name, shift) -> slopes.put(
                name,
                direct.applyAsDouble(shift)
                        - (sides.get(1).slope(shift) - sides.get(0).slope(shift)) / (2 * length)));
        return slopes;
    }

    @Override
    public Var known(Trait trait, String fleet, int year, int age, double value) {
        boolean isLimit =
                trait == Trait.NATURAL_MORTALITY && fit.assessment().settings().boundedSurvival();
        return value == 0 || isLimit
                ? Var.of(value)
                : shift(Field.name(trait, fleet, year, age)).exp().times(value);
    }

    @Override
    public void observe(List<Site> sites, Law law) {
        tracer.observe(sites, new Shifted(sites, law));
    }

    @Override
    public Realiser receiver() {
        return tracer;
    }

    private Var shift(String name) {
        return shifts.computeIfAbsent(name, key -> tracer.model().parameter(key, 0));
    }

    /** A law whose observed values are shifted. They are logs, except for counts and proportions. */
    private final class Shifted implements Law {
        private final List<Site> sites;
        private final Law law;

        Shifted(List<Site> sites, Law law) {
            this.sites = sites;
            this.law = law;
        }

        @Override
        public void addDensity(List<Var> values, Model joint) {
            boolean natural = law instanceof CountLaw || law instanceof BetaLaw;
            List<Var> moved = new ArrayList<>(values);
            for (int i = 0; i < moved.size(); i++) {
                if (!Double.isNaN(sites.get(i).value())) {
                    Var shift = shift(sites.get(i).name());
                    moved.set(
                            i,
                            natural
                                    ? values.get(i).times(shift.exp())
                                    : values.get(i).plus(shift));
                }
            }
            law.addDensity(moved, joint);
        }

        @Override
        public List<Var> draw(RandomGenerator random) {
            return law.draw(random);
        }

        @Override
        public Var centre(int index) {
            return law.centre(index);
        }

        @Override
        public Optional<Law> marginal(List<Integer> indices, Predicate<Var> isRandom) {
            return law.marginal(indices, isRandom)
                    .map(part -> new Shifted(indices.stream().map(sites::get).toList(), part));
        }
    }
}
