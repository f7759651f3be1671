package sam.autodiff.internal.optimise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.autodiff.internal.laplace.Laplace;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Problem;
import sam.autodiff.internal.laplace.Vectors;
import sam.autodiff.internal.optimise.SavedOutcome.Role;
import sam.autodiff.internal.optimise.SavedOutcome.Variable;
import sam.autodiff.internal.sparse.Cholesky;

/** Saves the end of a minimisation, and brings it back for the same problem without a search. */
public final class Restoration {
    /** Above the rounding that an sd near zero causes, in the objective, its slopes and the mode. */
    private static final double SAME = 1e-4;

    private final Problem problem;
    private final Box box;
    private final IntFunction<String> names;

    /** Takes the names of parameters and latent variables by node. */
    public Restoration(Problem problem, Box box, IntFunction<String> names) {
        this.problem = problem;
        this.box = box;
        this.names = names;
    }

    public String save(Minimiser.Outcome outcome) {
        Point point = outcome.point();
        Uncertainty uncertainty = outcome.uncertainty();
        Point anchor = uncertainty == null ? point : uncertainty.anchor;
        int[] free = uncertainty == null ? new int[0] : uncertainty.free();
        List<Variable> parameters = new ArrayList<>();
        for (int k = 0; k < point.parameters.length; k++) {
            Role atBoundary = Arrays.binarySearch(free, k) < 0 ? Role.HELD : Role.FLAT;
            parameters.add(new Variable(
                    names.apply(problem.parameters[k]),
                    point.parameters[k],
                    anchor.parameters[k],
                    point.gradient[k],
                    outcome.boundary().contains(k) ? atBoundary : Role.FREE));
        }
        List<Variable> latents = IntStream.range(0, point.mode.length)
                .mapToObj(
                        i -> new Variable(names.apply(problem.latents[i]), point.mode[i], anchor.mode[i], 0, Role.FREE))
                .toList();
        return new SavedOutcome(
                        point.value,
                        outcome.failure(),
                        outcome.otherMinimum(),
                        outcome.gradients(),
                        outcome.factorisations(),
                        parameters,
                        latents,
                        uncertainty == null ? List.of() : List.of(uncertainty.hessian(free)))
                .text();
    }

    /** Throws an {@link IllegalArgumentException} that says why, if the text is not an end of this problem. */
    public Minimiser.Outcome restore(String text, int threads) {
        SavedOutcome saved = SavedOutcome.parse(text);
        List<Variable> parameters = match(saved.parameters(), problem.parameters, "parameters");
        List<Variable> latents = match(saved.latents(), problem.latents, "latent variables");
        double[] theta = column(parameters, Variable::value);
        double[] mode = column(latents, Variable::value);
        Point point = Double.isNaN(saved.objective())
                ? Point.unevaluated(theta, mode)
                : Point.evaluated(theta, mode, saved.objective(), column(parameters, Variable::slope));
        Laplace laplace = new Laplace(problem);
        verify(point, saved.failure().isEmpty(), laplace);
        Uncertainty uncertainty = null;
        if (saved.failure().isEmpty()) {
            Point anchor = Point.unevaluated(column(parameters, Variable::anchor), column(latents, Variable::anchor));
            Point settled = laplace.at(anchor.parameters, anchor.mode, Descent.EXACT, null);
            if (!(Math.abs(settled.value - point.value) < Minimiser.DISTINCT + 1e-2 * box.steepness(settled))) {
                throw new IllegalArgumentException("its Hessian was not taken at its minimum");
            }
            Cholesky factor = laplace.factor().copy();
            int[] free = numbers(parameters, role -> role != Role.HELD).toArray();
            Curvature curvature = new Curvature(
                    settled, factor, free, new Differences(problem, laplace, threads), hessian(saved, parameters));
            if (!curvature.missing.isEmpty() || !curvature.downward.isEmpty()) {
                throw new IllegalArgumentException("its Hessian is not that of a minimum");
            }
            uncertainty = new Uncertainty(problem, point, anchor, factor, curvature);
        }
        return new Minimiser.Outcome(
                point,
                saved.failure(),
                numbers(parameters, role -> role != Role.FREE).boxed().collect(Collectors.toCollection(TreeSet::new)),
                uncertainty,
                saved.otherMinimum(),
                saved.gradients(),
                saved.factorisations());
    }

    /** A search that failed has only a rough mode, or none at all from the starts. */
    private void verify(Point saved, boolean converged, Laplace laplace) {
        double[] start = saved.exists() ? saved.mode : problem.startOf(problem.latents);
        Point now = laplace.at(saved.parameters, start, converged ? Descent.EXACT : 1e-3, null);
        boolean neither = !converged && !saved.exists() && !now.exists();
        if (!neither && !(Math.abs(now.value - saved.value) < SAME)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "its objective was %.4f, and is now %.4f at the same point", saved.value, now.value));
        }
        if (converged
                && !(Arrays.equals(box.clamp(saved.parameters), saved.parameters)
                        && box.steepness(now) < Minimiser.CONVERGED + SAME
                        && Vectors.largest(Vectors.plus(now.mode, -1, saved.mode)) < SAME)) {
            throw new IllegalArgumentException("its point is no longer a minimum");
        }
    }

    /** The saved variables in the order of the nodes. Those whose names are not found pair off in order, as if renamed. */
    private List<Variable> match(List<Variable> saved, int[] nodes, String kind) {
        if (saved.size() != nodes.length) {
            throw new IllegalArgumentException(
                    "it has " + saved.size() + " " + kind + ", and the model " + nodes.length);
        }
        Map<String, Deque<Integer>> byName = new HashMap<>();
        for (int k = 0; k < nodes.length; k++) {
            byName.computeIfAbsent(names.apply(nodes[k]), name -> new ArrayDeque<>())
                    .add(k);
        }
        Variable[] matched = new Variable[nodes.length];
        Deque<Variable> renamed = new ArrayDeque<>();
        for (Variable each : saved) {
            Deque<Integer> places = byName.get(each.name());
            if (places == null || places.isEmpty()) {
                renamed.add(each);
            } else {
                matched[places.remove()] = each;
            }
        }
        return Arrays.stream(matched)
                .map(each -> each == null ? renamed.remove() : each)
                .toList();
    }

    /** The saved Hessian, in the model's order of the parameters. */
    private static double[][] hessian(SavedOutcome saved, List<Variable> parameters) {
        IdentityHashMap<Variable, Integer> rows = new IdentityHashMap<>();
        saved.parameters().stream()
                .filter(each -> each.role() != Role.HELD)
                .forEach(each -> rows.put(each, rows.size()));
        return Dense.select(
                saved.hessian().toArray(double[][]::new),
                parameters.stream()
                        .filter(rows::containsKey)
                        .mapToInt(each -> rows.getOrDefault(each, -1))
                        .toArray());
    }

    private static IntStream numbers(List<Variable> parameters, Predicate<Role> wanted) {
        return IntStream.range(0, parameters.size())
                .filter(k -> wanted.test(parameters.get(k).role()));
    }

    private static double[] column(List<Variable> variables, ToDoubleFunction<Variable> part) {
        return variables.stream().mapToDouble(part).toArray();
    }
}
