package sam.autodiff;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Problem;
import sam.autodiff.internal.optimise.Box;
import sam.autodiff.internal.optimise.Kinks;
import sam.autodiff.internal.optimise.Minimiser;
import sam.autodiff.internal.optimise.Restoration;
import sam.autodiff.internal.optimise.Uncertainty;

/** Where a minimisation ended, with the uncertainty there. */
public final class Optimum {
    private final Problem problem;
    private final Minimiser.Outcome outcome;
    private final Evaluation evaluation;
    private final Box box;
    private final IntFunction<String> names;

    Optimum(Problem problem, Box box, IntFunction<String> names, Minimiser.Outcome outcome) {
        this.names = names;
        this.problem = problem;
        this.box = box;
        this.outcome = outcome;

        evaluation = new Evaluation(problem, outcome.point());
    }

    /**
     * The better of two ends of the same objective, with the effort of both. One that converged is better than one that
     * did not. Otherwise the other must be clearly lower.
     */
    public Optimum orBetter(Optimum other) {
        boolean lower = other.objective() < objective() - 1e-5 || Double.isNaN(objective());
        boolean better = failure().isEmpty() == other.failure().isEmpty()
                ? lower
                : other.failure().isEmpty();
        Optimum kept = better ? other.withEffortOf(this) : withEffortOf(other);
        double passed = better ? objective() : other.objective();
        return passed < kept.objective() - Minimiser.DISTINCT ? kept.with(kept.outcome.withOtherMinimum(passed)) : kept;
    }

    /** As {@link #orBetter}, and a higher minimum that is passed over becomes the {@link #otherMinimum} if there is none yet. */
    public Optimum orOtherStart(Optimum other) {
        Optimum kept = orBetter(other);
        boolean distinct = failure().isEmpty()
                && other.failure().isEmpty()
                && Math.abs(objective() - other.objective()) > Minimiser.DISTINCT;
        return distinct && kept.otherMinimum().isEmpty()
                ? kept.with(kept.outcome.withOtherMinimum(Math.max(objective(), other.objective())))
                : kept;
    }

    Optimum failed(String why) {
        return with(outcome.failed(why));
    }

    String nearestKink() {
        return Kinks.nearest(problem, outcome.point(), names);
    }

    Optimum withEffortOf(Optimum other) {
        return with(outcome.withEffortOf(other.outcome));
    }

    private Optimum with(Minimiser.Outcome changed) {
        return new Optimum(problem, box, names, changed);
    }

    /**
     * Why this is no minimum: the stage, and the variables at fault. It is empty if the largest gradient is below 1e-4
     * and the Hessian is positive definite, leaving aside parameters at a boundary.
     */
    public Optional<String> failure() {
        return outcome.failure().isEmpty() ? Optional.empty() : Optional.of(outcome.failure());
    }

    public double objective() {
        return evaluation.objective();
    }

    /** The objective where another start led: to a higher minimum, or to a lower point that did not converge. */
    public OptionalDouble otherMinimum() {
        return Double.isNaN(outcome.otherMinimum())
                ? OptionalDouble.empty()
                : OptionalDouble.of(outcome.otherMinimum());
    }

    /** The largest absolute slope in a parameter that no bound holds. */
    public double maxGradient() {
        return outcome.point().exists() ? box.steepness(outcome.point()) : Double.NaN;
    }

    /** The value of an expression in the model's variables. */
    public double value(Var expression) {
        return evaluation.value(expression);
    }

    /** Whether a parameter is at a bound, or has run so far that the objective no longer changes with it. */
    public boolean isAtBoundary(Var parameter) {
        return !parameter.isConstant()
                && outcome.boundary().contains(Arrays.binarySearch(problem.parameters, parameter.node(problem.graph)));
    }

    /** Whether it failed since the objective falls without limit where the latent variables' mode splits or vanishes. */
    public boolean isTrapped() {
        return outcome.failure().equals(Minimiser.TRAPPED);
    }

    /** An expression's standard error; see {@link #covariance}. */
    public double sd(Var expression) {
        Uncertainty uncertainty = outcome.uncertainty();
        return uncertainty == null ? Double.NaN : Math.sqrt(uncertainty.variance(expression.node(problem.graph)));
    }

    /**
     * The covariance matrix of expressions by the delta method, from both the latent variables and the parameters. It
     * is NaN after a failure, and for an expression that moves with a parameter that has run off or is not used.
     */
    public double[][] covariance(List<Var> expressions) {
        Uncertainty uncertainty = outcome.uncertainty();
        if (uncertainty == null) {
            double[][] none = new double[expressions.size()][expressions.size()];
            Arrays.stream(none).forEach(row -> Arrays.fill(row, Double.NaN));
            return none;
        }
        return uncertainty.covariance(
                expressions.stream().mapToInt(each -> each.node(problem.graph)).toArray());
    }

    /**
     * Draws all parameters and latent variables from their joint normal distribution, and gives expressions' values
     * there. Parameters at a boundary stay where they are.
     *
     * @throws IllegalStateException after a failure
     */
    public ToDoubleFunction<Var> draw(RandomGenerator random) {
        return new Evaluation(problem, converged().draw(random))::value;
    }

    /** Expressions' values where some parameters and latent variables are moved, and the others are as here. */
    public ToDoubleFunction<Var> at(Map<Var, Double> values) {
        Map<Integer, Double> leaves = leaves();
        values.forEach((variable, value) -> leaves.replace(variable.node(problem.graph), value));
        Problem moved = problem.with(leaves);
        return new Evaluation(problem, Point.unevaluated(moved.startOf(moved.parameters), moved.startOf(moved.latents)))
                ::value;
    }

    /** Samples the posterior that has its mode here, or weighs draws from the normal approximation against it. */
    public Sampler sampler() {
        return new Sampler(problem, box, converged());
    }

    private Uncertainty converged() {
        Uncertainty uncertainty = outcome.uncertainty();
        if (uncertainty == null) {
            throw new IllegalStateException("a fit that did not converge has no distribution to draw from");
        }
        return uncertainty;
    }

    /** This optimum as versioned text, with every variable by name and every number exact, for {@link Objective#restore}. */
    public String save() {
        return new Restoration(problem, box, names).save(outcome);
    }

    /** How many times the objective and its gradient were evaluated. */
    public int gradients() {
        return outcome.gradients();
    }

    /** How many sparse factorisations that took. */
    public int factorisations() {
        return outcome.factorisations();
    }

    /** The parameters and latent variables, by node. */
    Map<Integer, Double> leaves() {
        Map<Integer, Double> leaves = new HashMap<>();
        for (int k = 0; k < problem.parameters.length; k++) {
            leaves.put(problem.parameters[k], outcome.point().parameters[k]);
        }
        for (int i = 0; i < problem.latents.length; i++) {
            leaves.put(problem.latents[i], outcome.point().mode[i]);
        }
        return leaves;
    }

    /** The variables that are not at a boundary, by name; none after a failure. */
    Map<String, Double> interior() {
        Map<String, Double> values = new HashMap<>();
        if (failure().isEmpty()) {
            leaves().forEach((node, value) -> values.put(names.apply(node), value));
            outcome.boundary().forEach(k -> values.remove(names.apply(problem.parameters[k])));
        }
        return values;
    }

    /** The Hessian in the parameters with these names, if it is known for them all. */
    Optional<double[][]> hessian(List<String> wanted) {
        List<String> own = Arrays.stream(problem.parameters).mapToObj(names).toList();
        int[] numbers = wanted.stream().mapToInt(own::indexOf).toArray();
        Uncertainty uncertainty = outcome.uncertainty();
        return uncertainty == null
                        || Arrays.stream(numbers)
                                .anyMatch(k -> k < 0 || outcome.boundary().contains(k))
                ? Optional.empty()
                : Optional.of(uncertainty.hessian(numbers));
    }
}
