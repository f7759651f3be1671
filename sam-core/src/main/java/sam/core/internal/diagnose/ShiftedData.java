package sam.core.internal.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sam.api.AssessmentModel;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Trait;
import sam.api.plugin.Catalogue;
import sam.api.result.AgeParameter;
import sam.autodiff.Evaluation;
import sam.autodiff.Evaluator;
import sam.autodiff.Model;
import sam.autodiff.Objective;
import sam.autodiff.Var;
import sam.core.Sensitivity;
import sam.core.States;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.law.BetaLaw;
import sam.core.internal.law.CountLaw;
import sam.core.internal.law.Forwarding;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.Field;
import sam.core.internal.model.Observed;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** States a model in which every datum is multiplied by the exponential of a parameter of its own, which is zero. */
public final class ShiftedData implements Forwarding, Sensitivity {
    private static final double STEP = 1e-3;

    private final Tracer tracer = new Tracer();
    private final Map<String, Var> shifts = new LinkedHashMap<>();
    private final Set<String> boundedStocks = new HashSet<>();
    private final StatedModel model;
    private final Objective objective;
    private final List<Var> parameters;
    private final double[][] covariance;
    private final Map<Datum, Var> data = new LinkedHashMap<>();

    /**
     * Takes a model, with its fitted values by name.
     *
     * @param free the parameters that have limits, with their covariance
     */
    public ShiftedData(
            AssessmentModel fitted,
            Catalogue catalogue,
            Map<String, Double> values,
            List<String> free,
            double[][] covariance) {
        fitted.stocks().forEach((name, own) -> {
            if (own.settings().boundedSurvival()) {
                boundedStocks.add(fitted.qualified(name, ""));
            }
        });
        this.covariance = covariance;
        model = StatedModel.state(fitted, catalogue, this);

        // A weight can bear on an estimate and not on the density. These terms, flat at zero, keep its shift.
        model.stocks().values().forEach(stock -> stock.years().forEach(YearState::ssb));
        shifts.values().forEach(shift -> tracer.add(shift.square()));
        Map<Var, Double> starts = new HashMap<>();
        tracer.variables().forEach((name, variable) -> starts.put(variable, Objects.requireNonNull(values.get(name))));
        objective = tracer.model().compile().with(starts);
        parameters = free.stream()
                .map(name -> Objects.requireNonNull(tracer.variables().get(name)))
                .toList();
        fitted.stocks().forEach((name, own) -> list(name, own.stock()));
    }

    @Override
    public List<Datum> data() {
        return List.copyOf(data.keySet());
    }

    private void list(String name, Stock all) {
        StockModel stock = model.stock(name);
        List<Observed> cells = new ArrayList<>(stock.observed());
        model.sums().stream()
                .filter(sum -> sum.stocks().get(0).equals(name))
                .forEach(sum -> cells.addAll(sum.observed()));
        Map<String, Integer> numbers = all.fleets().stream().collect(Collectors.toMap(Fleet::name, all::number));
        for (Observed cell : cells) {
            list(new Datum(
                    cell.site().name(),
                    name,
                    "observation",
                    numbers.getOrDefault(cell.fleet(), all.tagNumber()),
                    cell.year(),
                    cell.age()));
        }
        for (Trait trait : Trait.values()) {
            String input = trait.name().toLowerCase(Locale.ROOT).replace('_', '-');
            List<String> fleets = trait == Trait.CATCH_WEIGHT
                    ? stock.stock().catchFleets().stream().map(Fleet::name).toList()
                    : List.of("");
            for (String fleet : fleets) {
                int number = numbers.getOrDefault(fleet, AgeParameter.NO_FLEET);
                for (int year : stock.stock().years()) {
                    stock.stock()
                            .ages()
                            .forEach(age -> list(
                                    new Datum(Field.name(trait, fleet, year, age), name, input, number, year, age)));
                }
            }
        }
    }

    private void list(Datum datum) {
        String prefix = model.assessment().qualified(datum.stock(), "");
        Var shift = shifts.getOrDefault(prefix + Field.OBSERVED + datum.name(), shifts.get(prefix + datum.name()));
        if (shift != null) {
            data.put(datum, shift);
        }
    }

    /**
     * A datum x moves an estimate G directly and through
     * the mode, and it moves the parameters by -V F_θx, where F is the objective and V its inverse Hessian. With
     * w = V G_θ, that last part is the change of F_x along -w, which two gradients give for all data at once.
     */
    @Override
    public double[] slopes(Function<States, Var> quantity) {
        Var estimate = quantity.apply(model);
        Evaluator evaluator = objective.evaluator(1e-9);
        Evaluation centre = evaluator.move(Map.of());
        ToDoubleFunction<Var> direct = evaluator.slopes(estimate);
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
        return data.values().stream()
                .mapToDouble(shift -> direct.applyAsDouble(shift)
                        - (sides.get(1).slope(shift) - sides.get(0).slope(shift)) / (2 * length))
                .toArray();
    }

    @Override
    public Var known(String prefix, Trait trait, String fleet, int year, int age, double value) {
        boolean isLimit = trait == Trait.NATURAL_MORTALITY && boundedStocks.contains(prefix);
        return value == 0 || isLimit
                ? Var.of(value)
                : shift(prefix + Field.name(trait, fleet, year, age)).exp().times(value);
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
