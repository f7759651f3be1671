package sam.autodiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.IntList;
import sam.autodiff.internal.graph.Op;
import sam.autodiff.internal.laplace.Problem;
import sam.autodiff.internal.optimise.Box;
import sam.autodiff.internal.optimise.Wall;

/**
 * A joint negative log density, written term by term. Its latent variables are integrated out by the Laplace
 * approximation, and the result is minimised over its parameters. One thread writes a model.
 */
public final class Model {
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    private final Graph graph = new Graph();
    private final Map<Integer, Leaf> leaves = new HashMap<>();
    private final Map<Integer, Double> secondStarts = new HashMap<>();
    private final IntList terms = new IntList();
    private final IntList corrections = new IntList();
    private final IntList residuals = new IntList();
    private final IntList logSds = new IntList();
    /** Each with its parameter's node. */
    private final List<Wall> walls = new ArrayList<>();

    private Var weight = Var.ONE;

    /** A parameter with no bounds. */
    public Var parameter(String name, double start) {
        return parameter(name, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** A parameter within bounds, which may be infinite. */
    public Var parameter(String name, double start, double lower, double upper) {
        if (!(lower < upper)) {
            throw new IllegalArgumentException("the bounds of " + name + " leave no room: " + lower + " to " + upper);
        }
        return declare(Op.PARAMETER, Math.max(lower, Math.min(upper, start)), new Leaf(name, lower, upper, Double.NaN));
    }

    /**
     * A value within bounds that is a function of a parameter with none, as a {@link Sampler} needs. The log Jacobian is
     * added, so a density that is flat in the value stays so.
     */
    public Var mappedParameter(String name, double start, double lower, double upper) {
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return parameter(name, start);
        }
        double margin = Math.min(0.1, (upper - lower) / 10);
        double inside = Math.max(lower + margin, Math.min(upper - margin, start));
        // Each bound is approached as a softplus, so the value keeps its own scale away from them.
        double width = Math.min(1, (upper - lower) / 4);
        Var free = parameter(name + ", unbounded", inside / width);
        if (Double.isInfinite(upper) || Double.isInfinite(lower)) {
            double bound = Double.isInfinite(upper) ? lower : upper;
            double side = Double.isInfinite(upper) ? 1 : -1;
            Var beyond = free.minus(bound).times(side);
            add(beyond.negate().softplus());
            return beyond.softplus().times(side).plus(bound);
        }
        Var above = free.minus(lower / width);
        Var over = free.minus(upper / width);
        add(above.negate().softplus().plus(over.softplus()));
        return above.softplus().minus(over.softplus()).times(width).plus(lower);
    }

    /** Makes the search run a second time, with this parameter starting elsewhere. The lower minimum is kept. */
    public void secondStart(Var parameter, double start) {
        secondStarts.put(parameter.node(graph), start);
    }

    /** A latent variable that has no place in time. */
    public Var latent(String name, double start) {
        return latent(name, start, Double.NaN);
    }

    /** A latent variable at a time. The time only orders the factorisation, which it makes fast. */
    public Var latent(String name, double start, double time) {
        return declare(Op.LATENT, start, new Leaf(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, time));
    }

    /** A datum that {@link Objective#with} can replace without compiling again. */
    public Var input(double value) {
        return Var.of(graph, graph.variable(Op.INPUT, value));
    }

    /** An expression's value where every variable is at its start. */
    public double start(Var expression) {
        return expression.isConstant() ? expression.value() : graph.value(expression.node(graph));
    }

    /** Whether an expression depends on a latent variable. */
    public boolean isRandom(Var expression) {
        return !expression.isConstant() && graph.dependsOnLatent(expression.node(graph));
    }

    /** Which variables the scale of any residual so far depends on, as a variance does. */
    public Predicate<Var> scaleSetters() {
        boolean[] ancestors = graph.ancestry(logSds.toArray());
        return variable -> ancestors[variable.node(graph)];
    }

    /** Multiplies the terms that are added from now on by a weight, which is 1 at first. */
    public void weigh(Var weight) {
        this.weight = weight;
    }

    /** Adds a term to the negative log density. */
    public void add(Var term) {
        terms.add(weight.times(term).node(graph));
    }

    /** States that a value is normal, given its residual divided by its sd, and the log of that sd. */
    public void addNormal(Var standardised, Var logSd) {
        addResidual(standardised, logSd, standardised.square().times(0.5));
        add(Var.of(LOG_ROOT_TWO_PI));
    }

    /**
     * States that a standardised residual has a bell-shaped density. This equals adding the last two arguments as
     * terms, and also lets the optimiser guess the curvature, which saves most of its steps.
     */
    public void addResidual(Var standardised, Var logScale, Var negativeLogDensity) {
        guide(standardised, logScale);
        add(logScale);
        add(negativeLogDensity);
    }

    /** Tells the optimiser of a residual that is nearly standard normal, and of the log of its sd. It adds no term. */
    public void guide(Var standardised, Var logScale) {
        residuals.add(standardised.node(graph));
        logSds.add(logScale.node(graph));
    }

    /** Adds each summand of a sum as a term of its own, so that those without latent variables cost less. */
    public void addEach(Var sum) {
        int node = sum.node(graph);
        if (graph.op(node) == Op.ADD && graph.dependsOnLatent(node)) {
            addEach(Var.of(graph, graph.first(node)));
            addEach(Var.of(graph, graph.second(node)));
        } else {
            add(sum);
        }
    }

    /**
     * Adds a term that is taken at the mode, and plays no part in finding it or its Hessian. A log Jacobian added this
     * way gives the Laplace approximation in other coordinates than those that the model is written in.
     */
    public void addAtMode(Var term) {
        corrections.add(weight.times(term).node(graph));
    }

    /**
     * Adds the term log(1 + exp(steepness (parameter - cap))), a soft upper limit. This equals adding it as a term, and
     * also tells the optimiser where it is.
     */
    public void addCap(Var parameter, double cap, double steepness) {
        add(parameter.minus(cap).times(steepness).softplus());
        if (graph.op(parameter.node(graph)) == Op.PARAMETER) {
            walls.add(new Wall(parameter.node(graph), cap, steepness));
        }
    }

    /** Compiles the terms added so far. */
    public Objective compile() {
        Map<Integer, Leaf> declared = Map.copyOf(leaves);
        IntFunction<Leaf> leaf = node -> Objects.requireNonNull(declared.get(node));
        Problem problem = new Problem(
                graph,
                terms.toArray(),
                corrections.toArray(),
                node -> leaf.apply(node).time());
        Box box = new Box(
                Arrays.stream(problem.parameters)
                        .mapToDouble(node -> leaf.apply(node).lower())
                        .toArray(),
                Arrays.stream(problem.parameters)
                        .mapToDouble(node -> leaf.apply(node).upper())
                        .toArray(),
                problem.startOf(problem.parameters),
                walls.stream()
                        .map(wall -> new Wall(
                                Arrays.binarySearch(problem.parameters, wall.parameter()), wall.at(), wall.steepness()))
                        .toList());
        return new Objective(
                problem,
                box,
                new Objective.Hints(residuals.toArray(), logSds.toArray(), Map.copyOf(secondStarts)),
                node -> leaf.apply(node).name());
    }

    private Var declare(Op kind, double start, Leaf leaf) {
        if (!Double.isFinite(start)) {
            throw new IllegalArgumentException(leaf.name() + " cannot start at " + start);
        }
        int node = graph.variable(kind, start);
        leaves.put(node, leaf);
        return Var.of(graph, node);
    }

    private record Leaf(String name, double lower, double upper, double time) {}
}
