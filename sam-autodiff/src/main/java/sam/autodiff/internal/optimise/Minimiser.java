package sam.autodiff.internal.optimise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import sam.autodiff.internal.laplace.Information;
import sam.autodiff.internal.laplace.Laplace;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Problem;
import sam.autodiff.internal.laplace.Vectors;
import sam.autodiff.internal.sparse.Cholesky;

/** Runs one minimisation to its verdict: descend, take the true curvature, and go on until the two agree. */
public final class Minimiser {
    /** The largest slope at a point that counts as a minimum. */
    public static final double CONVERGED = 1e-4;

    /** The failure of a search that slides towards a point where the objective falls without limit. */
    public static final String TRAPPED =
            "in the outer search, the latent variables' mode is about to split or vanish, where the Laplace approximation fails. Heavy tails can cause this";

    private static final double GOAL = 2e-4;
    private static final double POLISHED = 2e-6;
    /** How far the final point may lie from where the curvature was taken. */
    private static final double DRIFT = 1e-3;

    private static final int RUNAWAYS = 3;
    private static final int ROUNDS = 10;
    /** The least difference between two minima that are not the same one. */
    public static final double DISTINCT = 2e-3;
    /** The share of a direction that makes a parameter part of it. */
    private static final double INVOLVED = 0.25;

    private static final Logger LOG = LoggerFactory.getLogger(Minimiser.class);

    private final Problem problem;
    private final Information information;
    private final Box box;
    private final IntFunction<String> names;
    private final Laplace laplace;
    private final Differences differences;
    private double otherMinimum = Double.NaN;

    /** Takes the names of parameters and latent variables by node. */
    public Minimiser(Problem problem, Information information, Box box, IntFunction<String> names, int threads) {
        this.problem = problem;
        this.information = information;
        this.box = box;
        this.names = names;
        laplace = new Laplace(problem);
        differences = new Differences(problem, laplace, threads);
    }

    /**
     * Minimises, beginning with the given Hessian or else with a guess.
     *
     * @param secondStarts by node, where some parameters start in a second search
     */
    public Outcome run(Optional<double[][]> hessian, Map<Integer, Double> secondStarts) {
        double[] start = box.clamp(problem.startOf(problem.parameters));
        Point first = laplace.at(start, problem.startOf(problem.latents), 1e-3, null);
        if (!first.exists()) {
            String where = first.culprit < 0 ? "" : ", at " + names.apply(problem.latents[first.culprit]);
            return failed(first, "at the starting values, " + first.trouble + where);
        }
        Descent descent = new Descent(laplace, information, box, first);
        int steps = 60 + 2 * start.length;
        descent.walk(hessian.map(known -> new Quadratic(known, 1e-3)).orElseGet(descent::guess), GOAL, steps);
        double[] other = IntStream.range(0, start.length)
                .mapToDouble(k -> secondStarts.getOrDefault(problem.parameters[k], start[k]))
                .toArray();
        Point begun = Arrays.equals(other, start) ? first : laplace.at(box.clamp(other), first.mode, 1e-3, null);
        if (Arrays.equals(other, start) || !begun.exists()) {
            return finish(descent, steps);
        }
        Descent second = new Descent(laplace, information, box, begun);
        second.stopNear(descent.point());
        second.walk(second.guess(), GOAL, steps);
        second.stopNear(null);
        boolean swap = second.point().value < descent.point().value - DISTINCT;
        return finishBetter(swap ? second : descent, swap ? descent : second, steps);
    }

    /** Finishes the lower of two searches, or the other if that fails. The one that is left is reported if it is distinct. */
    private Outcome finishBetter(Descent lower, Descent higher, int steps) {
        Point passed = higher.point();
        if (box.steepness(passed) <= GOAL && passed.value > lower.point().value + DISTINCT) {
            otherMinimum = passed.value;
        }
        Outcome outcome = finish(lower, steps);
        if (outcome.failure().isEmpty()) {
            return outcome;
        }
        otherMinimum = Double.NaN;
        Outcome other = finish(higher, steps);
        if (!other.failure().isEmpty()) {
            return failed(outcome.point(), outcome.failure());
        }
        otherMinimum =
                outcome.point().value < other.point().value && !lower.isTrapped() ? outcome.point().value : Double.NaN;
        return outcome(other.point(), "", other.boundary(), other.uncertainty());
    }

    private Outcome finish(Descent descent, int steps) {
        descent.stopGuessing();
        for (int round = 1; ; round++) {
            if (descent.isTrapped()) {
                return failed(descent.point(), TRAPPED);
            }
            Point anchor = descent.point();
            Cholesky factor = descent.settle();
            if (!descent.isFactored()) {
                return failed(
                        descent.point(),
                        "before taking the Hessian, the latent variables' mode was not found to full accuracy"
                                + runaways(descent.point()));
            }
            Curvature curvature = new Curvature(descent.point(), factor, box, differences);
            LOG.debug(
                    "Hessian with {} flat and {} downward directions",
                    curvature.flat.size(),
                    curvature.downward.size());
            if (!curvature.missing.isEmpty()) {
                return failed(
                        descent.point(),
                        "while taking the Hessian, the objective could not be evaluated next to "
                                + list(curvature.missing) + runaways(descent.point()));
            }
            descent.settle();
            boolean escaped = curvature.downward.stream().anyMatch(axis -> descent.escape(curvature.widen(axis)));
            descent.walk(
                    curvature.model(), POLISHED, box.steepness(descent.point()) < 10 * GOAL && !escaped ? 8 : steps);
            Point last = descent.point();
            boolean still =
                    !escaped && curvature.distance(last) < DRIFT && Arrays.equals(box.free(last), curvature.free);
            boolean stuck = last.value > curvature.point.value - 1e-9;
            if (round == ROUNDS || (still && (stuck || box.steepness(last) < CONVERGED))) {
                List<Plateau> plateaus = curvature.flat.stream()
                        .map(axis -> Plateau.explore(laplace, box, last, curvature.widen(axis)))
                        .toList();
                Optional<Point> lower = plateaus.stream()
                        .flatMap(plateau -> plateau.lower().stream())
                        .findFirst();
                if (lower.isEmpty() || round == ROUNDS) {
                    return judge(last, anchor, curvature, plateaus, factor, still && lower.isEmpty());
                }
                descent.jumpTo(lower.get());
                descent.walk(descent.guess(), GOAL, steps);
            }
        }
    }

    private Outcome judge(
            Point last, Point anchor, Curvature curvature, List<Plateau> plateaus, Cholesky factor, boolean still) {
        List<double[]> ridges = IntStream.range(0, plateaus.size())
                .filter(k ->
                        !plateaus.get(k).endsSlope() && plateaus.get(k).lower().isEmpty())
                .mapToObj(curvature.flat::get)
                .filter(axis -> !isMoot(axis, last, curvature, plateaus))
                .toList();
        String singular = ridges.isEmpty() ? "" : singular(involved(curvature, ridges));
        double steepness = box.steepness(last);
        if (!(steepness < CONVERGED)) {
            List<Integer> steep = Arrays.stream(box.free(last))
                    .filter(k -> Math.abs(last.gradient[k]) >= INVOLVED * steepness)
                    .boxed()
                    .toList();
            return failed(
                    last,
                    String.format(Locale.ROOT, "in the outer search, the gradient stays at %.2g, in ", steepness)
                            + list(steep)
                            + (ridges.isEmpty() ? runaways(last) : "; and " + singular));
        }
        if (!curvature.downward.isEmpty()) {
            return failed(
                    last,
                    "in the check of the Hessian, the objective curves downward in "
                            + list(involved(curvature, curvature.downward))
                            + (ridges.isEmpty() ? "" : "; and " + singular));
        }
        if (!ridges.isEmpty()) {
            return failed(last, "in the check of the Hessian, " + singular);
        }
        if (!still) {
            List<double[]> drift = List.of(
                    Dense.select(Vectors.plus(last.parameters, -1, curvature.point.parameters), curvature.free));
            return failed(
                    last, "in the outer search, the estimates keep moving in " + list(involved(curvature, drift)));
        }
        Set<Integer> boundary = new TreeSet<>(involved(curvature, curvature.flat));
        IntStream.range(0, last.parameters.length)
                .filter(k -> Arrays.binarySearch(curvature.free, k) < 0)
                .forEach(boundary::add);
        return outcome(last, "", boundary, new Uncertainty(problem, last, anchor, factor, curvature));
    }

    /** A flat direction that moves the mode is never moot, since the states then rest on it. */
    private boolean isMoot(double[] axis, Point last, Curvature curvature, List<Plateau> plateaus) {
        return involved(curvature, List.<double[]>of(axis)).stream()
                        .allMatch(k -> Vectors.largest(curvature.modeSlopes[Arrays.binarySearch(curvature.free, k)])
                                < Curvature.FLAT)
                && IntStream.range(0, plateaus.size())
                        .anyMatch(k -> plateaus.get(k).endsSlope()
                                && Plateau.isMoot(
                                        laplace,
                                        box,
                                        last,
                                        curvature.widen(axis),
                                        curvature.widen(curvature.flat.get(k))));
    }

    private String singular(List<Integer> parameters) {
        return "the data do not determine " + list(parameters)
                + (parameters.size() == 1
                        ? ": the objective is flat in it. Fix it"
                        : ": they are confounded, so the Hessian is singular. Fix one of them")
                + ", give it a prior, or simplify the model";
    }

    /** Names the parameters that have run far, since a failure with no other cause is mostly theirs. */
    private String runaways(Point point) {
        double[] travel = box.travel(point);
        List<Integer> far = IntStream.range(0, travel.length)
                .filter(k -> Math.abs(travel[k]) > Box.FAR)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(travel[k])))
                .limit(RUNAWAYS)
                .toList();
        return far.isEmpty()
                ? ""
                : ". The search has taken " + list(far)
                        + " far from the start. That can turn a curve into a step, or take"
                        + " all noise out of a process, and the approximation then fails; try a bound or a fixed value";
    }

    /** The parameters that make up much of the directions. */
    private static List<Integer> involved(Curvature curvature, List<double[]> directions) {
        return IntStream.range(0, curvature.free.length)
                .filter(i ->
                        directions.stream().anyMatch(axis -> Math.abs(axis[i]) >= INVOLVED * Vectors.largest(axis)))
                .mapToObj(i -> curvature.free[i])
                .toList();
    }

    private String list(List<Integer> parameters) {
        return parameters.stream().map(k -> names.apply(problem.parameters[k])).collect(Collectors.joining(", "));
    }

    private Outcome failed(Point point, String failure) {
        return outcome(point, failure, Set.of(), null);
    }

    private Outcome outcome(Point point, String failure, Set<Integer> boundary, @Nullable Uncertainty uncertainty) {
        return new Outcome(
                point,
                failure,
                boundary,
                uncertainty,
                Math.abs(otherMinimum - point.value) > DISTINCT ? otherMinimum : Double.NaN,
                differences.gradients(),
                differences.factorisations());
    }

    /**
     * Where a minimisation ended.
     *
     * @param failure empty if it converged
     * @param boundary the numbers of the parameters at a bound or at the end of their scale
     * @param uncertainty null unless it converged
     * @param otherMinimum where another search ended: at a higher minimum, or lower without converging. NaN if none did
     */
    public record Outcome(
            Point point,
            String failure,
            Set<Integer> boundary,
            @Nullable Uncertainty uncertainty,
            double otherMinimum,
            int gradients,
            int factorisations) {
        public Outcome failed(String why) {
            return new Outcome(point, why, Set.of(), null, Double.NaN, gradients, factorisations);
        }

        public Outcome withOtherMinimum(double value) {
            return new Outcome(point, failure, boundary, uncertainty, value, gradients, factorisations);
        }

        /** This end, with the effort of another search added. */
        public Outcome withEffortOf(Outcome other) {
            return new Outcome(
                    point,
                    failure,
                    boundary,
                    uncertainty,
                    otherMinimum,
                    gradients + other.gradients,
                    factorisations + other.factorisations);
        }
    }
}
