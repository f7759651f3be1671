package sam.autodiff;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.laplace.Information;
import sam.autodiff.internal.laplace.Laplace;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Problem;
import sam.autodiff.internal.optimise.Box;
import sam.autodiff.internal.optimise.Minimiser;
import sam.autodiff.internal.optimise.Restoration;

/** A compiled model's negative log likelihood, by the Laplace approximation. Immutable. */
public final class Objective {
    private static final double[] KINK_WIDTHS = {0.1, 0.01, 0.001, Graph.SHARP};

    private final Problem problem;

    private final Box box;
    private final Hints hints;
    private final IntFunction<String> names;

    Objective(Problem problem, Box box, Hints hints, IntFunction<String> names) {
        this.problem = problem;
        this.box = box;
        this.hints = hints;
        this.names = names;
    }

    /** How many parameters the density depends on. */
    public int parameterCount() {
        return problem.parameters.length;
    }

    /** How many latent variables the density depends on. */
    public int latentCount() {
        return problem.latents.length;
    }

    /** Whether the density depends on all the variables of an expression. One that it does not stays at its start. */
    public boolean determines(Var expression) {
        return expression.isConstant() || problem.uses(expression.node(problem.graph));
    }

    /** This objective with new values for inputs, and new starts, which also replace any second ones. */
    public Objective with(Map<Var, Double> values) {
        Map<Integer, Double> leaves = new HashMap<>();
        values.forEach((variable, value) -> {
            if (variable.isConstant()
                    || problem.graph.op(variable.node(problem.graph)).arity() > 0) {
                throw new IllegalArgumentException(
                        "only an input, a parameter or a latent variable can be given a value");
            }
            leaves.put(variable.node(problem.graph), value);
        });
        Map<Integer, Double> secondStarts = new HashMap<>(hints.secondStarts);
        secondStarts.keySet().removeAll(leaves.keySet());
        return new Objective(problem.with(leaves), box, new Hints(hints.residuals, hints.logSds, secondStarts), names);
    }

    /** This objective, with every variable starting where a minimisation of the same model ended. */
    public Objective startingAt(Optimum optimum) {
        return withLeaves(optimum.leaves());
    }

    /** The objective and its gradient at the parameters' starts. */
    public Evaluation evaluate() {
        return evaluator(1e-9).move(Map.of());
    }

    /**
     * Begins a series of evaluations at the starts.
     *
     * @param tolerance how far from the mode each may stop, in standard deviations. The gradient's error is of that order
     */
    public Evaluator evaluator(double tolerance) {
        return new Evaluator(problem, tolerance);
    }

    /** Minimises from the starts. The result is the same for any number of threads. */
    public Optimum minimise(int threads) {
        Optimum direct = descend(threads);
        if (!problem.graph.hasKinks()) {
            return direct;
        }
        // A mode that lies on a kink stops the search, and the objective jumps where one crosses it.
        Objective stage = this;
        Optimum best = offKinks(direct);
        for (double width : KINK_WIDTHS) {
            Optimum next =
                    stage.withLeaves(Map.of(problem.graph.kinkWidth(), width)).descend(threads);
            best = width == Graph.SHARP ? best.orBetter(offKinks(next)) : best.withEffortOf(next);
            stage = Double.isNaN(next.objective()) ? stage : stage.startingAt(next);
        }
        return best;
    }

    /** Descends to the minimum nearest the starts, with no second start and no detour around kinks. */
    public Optimum minimiseLocally(int threads) {
        Optimum direct = descend(threads, Optional.empty(), Map.of());
        return problem.graph.hasKinks() ? offKinks(direct) : direct;
    }

    /**
     * Minimises from where the minimisation of a similar model ended, and with its curvature. Variables are matched by
     * name. One that has no match, or that ran to a boundary there, keeps its own start. If that fails, or the parent
     * met another minimum, the ordinary search is run too. A model with kinks takes only the ordinary search.
     */
    public Optimum minimiseNear(Optimum parent, int threads) {
        if (problem.graph.hasKinks()) {
            return minimise(threads);
        }
        Map<String, Double> known = parent.interior();
        Map<Integer, Double> starts = new HashMap<>();
        IntStream.concat(Arrays.stream(problem.parameters), Arrays.stream(problem.latents))
                .forEach(node -> {
                    Double value = known.get(names.apply(node));
                    if (value != null) {
                        starts.put(node, value);
                    }
                });
        Optimum optimum = withLeaves(starts)
                .descend(
                        threads,
                        parent.hessian(Arrays.stream(problem.parameters)
                                .mapToObj(names)
                                .toList()),
                        Map.of());
        return optimum.failure().isEmpty() && parent.otherMinimum().isEmpty()
                ? optimum
                : optimum.orBetter(minimise(threads));
    }

    /**
     * The optimum that {@link Optimum#save} wrote for this model, without a search. On the same machine, all that is read
     * from it is the same to the last bit, and so is the count of its effort. Variables are matched by name, and any that
     * are left over by their order. The objective, the gradient and the mode are checked at the saved point.
     *
     * @throws IllegalArgumentException if the text is damaged or belongs to another model; the message says how
     */
    public Optimum restore(String saved, int threads) {
        return new Optimum(problem, box, names, new Restoration(problem, box, names).restore(saved, threads));
    }

    /** Right beside a kink, what is left of its rounding can cancel the gradient. Less rounding shows that. */
    private Optimum offKinks(Optimum optimum) {
        if (optimum.failure().isPresent()) {
            return optimum.failed(
                    optimum.failure().get() + ". The model has a kink (a maximum or a minimum), which may be the cause"
                            + optimum.nearestKink());
        }
        Problem sharper = problem.with(optimum.leaves()).with(Map.of(problem.graph.kinkWidth(), Graph.SHARP / 10));
        Point point = new Laplace(sharper)
                .at(sharper.startOf(problem.parameters), sharper.startOf(problem.latents), 1e-9, null);
        return point.exists() && box.steepness(point) < 2 * Minimiser.CONVERGED
                ? optimum
                : optimum.failed(
                        "in the outer search, the lowest point lies on a kink of the model, where there is no gradient and no Hessian"
                                + optimum.nearestKink());
    }

    private Optimum descend(int threads) {
        return descend(threads, Optional.empty(), hints.secondStarts);
    }

    private Optimum descend(int threads, Optional<double[][]> hessian, Map<Integer, Double> secondStarts) {
        Information information = new Information(problem, hints.residuals, hints.logSds);
        Minimiser.Outcome outcome = new Minimiser(problem, information, box, names, threads).run(hessian, secondStarts);
        return new Optimum(problem, box, names, outcome);
    }

    private Objective withLeaves(Map<Integer, Double> leaves) {
        return new Objective(problem.with(leaves), box, hints, names);
    }

    /** What the model said to help the search, by node. */
    static final class Hints {
        final int[] residuals;
        final int[] logSds;
        final Map<Integer, Double> secondStarts;

        Hints(int[] residuals, int[] logSds, Map<Integer, Double> secondStarts) {
            this.residuals = residuals;
            this.logSds = logSds;
            this.secondStarts = secondStarts;
        }
    }
}
