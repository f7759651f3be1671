package sam.core.projection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.observation.StockYear;
import sam.api.plugin.ExtensionPoint;
import sam.autodiff.Columns;
import sam.autodiff.Var;
import sam.core.internal.joint.Sum;
import sam.core.internal.law.FixedPoint;
import sam.core.internal.law.FleetLaw;
import sam.core.internal.model.Observations;

/**
 * One year of one stock in all the futures of a projection. Its states follow the model's laws, and a scenario sets a
 * factor on each catch fleet's F. For the one thread that has the {@link Projection}.
 */
public final class ProjectedYear {
    private final Steps steps;
    private final int year;
    private final AnnualStep step;
    private final Columns columns;

    /** The components' latent states that earlier years of this scenario gave their values. */
    private final Map<Var, double[]> latents;

    private final double[] previousRecruits;
    private boolean settled;

    ProjectedYear(Steps steps, int year, double[][] states, Map<Var, double[]> latents) {
        this.steps = steps;
        this.year = year;
        this.latents = latents;
        step = steps.step(year);
        previousRecruits = states[0];
        columns = steps.stock().restated().columns().branch();
        latents.forEach(columns::set);
        for (int i = 0; i < states.length; i++) {
            columns.set(step.inherited().get(i), states[i]);
        }
        steps.draw(year, columns);
        if (!step.fishingStates().isEmpty()) {
            double[][] values = evaluate(step.fishingStates());
            IntStream.range(0, values.length)
                    .forEach(i -> columns.set(step.fishingStates().get(i), values[i]));
        }
        scale(new double[] {step.isClosed() ? Double.NEGATIVE_INFINITY : 0});
    }

    public int year() {
        return year;
    }

    /** The year's formulas, whose {@link #values} depend on the factors. */
    public StockYear state() {
        return step.state();
    }

    /** The catch in weight, without what the model's catch scaling keeps out of the reports. */
    public Var reportedCatch() {
        StockYear state = state();
        Observations observations = steps.stock().model().observations();
        Var sum = Var.ZERO;
        for (Fleet fleet : state.stock().catchFleets()) {
            for (int age : state.ages()) {
                if (state.fishes(age, fleet)) {
                    sum = sum.plus(state.catchNumbers(age, fleet)
                            .times(state.catchWeight(age, fleet))
                            .dividedBy(observations.catchScale(year, age)));
                }
            }
        }
        return sum;
    }

    /**
     * Sets the factor on a catch fleet's F, which is 1 at first, or 0 in a base year that was closed.
     *
     * @param fleet its place among the catch fleets, from 0
     * @param logFactors one for each future, or one for all
     */
    public void scale(int fleet, double[] logFactors) {
        columns.set(step.logFactors().get(fleet), logFactors.clone());
        settled = false;
    }

    /** Sets the same factors on all the catch fleets. */
    public void scale(double[] logFactors) {
        for (int fleet = 0; fleet < step.logFactors().size(); fleet++) {
            scale(fleet, logFactors);
        }
    }

    /**
     * Each expression's value in every future, at the factors as they are now.
     *
     * @throws InputException if one is not finite
     */
    public double[][] values(List<Var> expressions) {
        if (!settled && step.ownRecruits().isPresent()) {
            Var recruits = state().logNumbers(state().ages().first());
            double[] start = new double[steps.stock().draws().count()];
            Arrays.setAll(start, row -> previousRecruits[row % previousRecruits.length]);
            columns.set(
                    recruits,
                    FixedPoint.of(
                            start,
                            logs -> {
                                columns.set(recruits, logs);
                                return evaluate(List.of(step.ownRecruits().orElseThrow()))[0];
                            },
                            "the recruits of " + year + ", which count in the SSB that spawns them"));
        }
        settled = true;
        return evaluate(expressions);
    }

    public double[] values(Var expression) {
        return values(List.of(expression))[0];
    }

    /**
     * What a fleet observes of this year in the first future, at some of its ages.
     *
     * @param random draws the observation errors; empty for the predictions
     */
    public Map<Integer, Double> observe(Fleet fleet, List<Integer> ages, Optional<RandomGenerator> random) {
        return draw(observations -> observations.law(fleet, step.state()), ages, random);
    }

    /** The same at all its ages. */
    public Map<Integer, Double> observe(Fleet fleet, Optional<RandomGenerator> random) {
        return observe(fleet, fleet.ages().toList(), random);
    }

    /**
     * The same for a fleet that sums stocks, as this stock's table holds it: whole, or as its part.
     *
     * @param stocks this year of each stock in the sum, by name and from one {@link Projection#of}
     * @param random must give the same numbers for each of those stocks
     */
    public Map<Integer, Double> observeSum(
            Fleet fleet, Map<String, ProjectedYear> stocks, List<Integer> ages, Optional<RandomGenerator> random) {
        String name = steps.stock().name();
        Sum sum = steps.stock().restated().stated().sums().stream()
                .filter(each -> each.isOf(name, fleet))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(fleet + " is no sum over stocks"));
        ToDoubleBiFunction<String, Integer> part = (stock, age) -> {
            ProjectedYear own = Objects.requireNonNull(stocks.get(stock));
            Var abundance = sum.abundance(stock, own.step.state(), age);
            own.step.keepLatents();
            return own.values(abundance)[0];
        };
        IntToDoubleFunction whole = age -> sum.stocks().stream()
                .mapToDouble(stock -> part.applyAsDouble(stock, age))
                .sum();
        String first = sum.stocks().get(0);
        ProjectedYear lead = Objects.requireNonNull(stocks.get(first));
        Map<Integer, Double> seen = new HashMap<>(lead.draw(
                observations ->
                        observations.law(sum.fleet(first), lead.step.state(), age -> Var.of(whole.applyAsDouble(age))),
                ages,
                random));
        if (sum.setting().parts()) {
            seen.replaceAll((age, value) -> value * part.applyAsDouble(name, age) / whole.applyAsDouble(age));
        }
        return seen;
    }

    private Map<Integer, Double> draw(
            Function<Observations, FleetLaw> lawOf, List<Integer> ages, Optional<RandomGenerator> random) {
        steps.stock().series().requireContinuable(ExtensionPoint.OBSERVATION_VARIANCE);
        FleetLaw law = lawOf.apply(steps.stock().model().observations()).observedAt(ages);
        step.keepLatents();
        List<Var> logs = random.map(each -> law.sampler(this::constants).apply(each))
                .orElseGet(() -> constants(law.year().logPredictions()));
        return IntStream.range(0, logs.size())
                .filter(i -> ages.contains(law.year().ages().get(i)))
                .boxed()
                .collect(Collectors.toMap(
                        law.year().ages()::get, i -> Math.exp(logs.get(i).value())));
    }

    /** In the first future. */
    private List<Var> constants(List<Var> expressions) {
        return Arrays.stream(values(expressions))
                .map(column -> Var.of(column[0]))
                .toList();
    }

    /** The following year, with the survivors of the factors as they are now. This year is not changed. */
    public ProjectedYear next() {
        Map<Var, double[]> known = step.latents().isEmpty() ? latents : new HashMap<>(latents);
        step.latents().forEach(latent -> known.put(latent, values(latent)));
        return new ProjectedYear(steps, year + 1, values(step.handedOn()), known);
    }

    private double[][] evaluate(List<Var> expressions) {
        double[][] values;
        try {
            values = columns.evaluate(expressions);
        } catch (IllegalStateException e) {
            throw new InputException(
                    "the projection of " + year
                            + " fails, since a component's formula keeps a state of the stock from an earlier year. It may keep only its own latent states",
                    e);
        }
        for (double[] column : values) {
            for (double value : column) {
                if (!Double.isFinite(value)) {
                    throw new InputException("the projection has no finite values in " + year
                            + ". The stock, or the formula of its recruitment or F process, has run out of range");
                }
            }
        }
        return values;
    }
}
