package sam.bench.engine;

import java.util.Arrays;
import java.util.Random;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.IntList;
import sam.autodiff.internal.graph.Op;
import sam.autodiff.internal.kernel.Plan;

/** A catch-at-age density with SAM's structure, stated straight to the engine: log N and log F for each year and age. */
final class CatchAtAge {
    private static final double NATURAL_MORTALITY = 0.2;

    final Graph graph = new Graph();

    private final IntList terms = new IntList();
    private final Random random = new Random(1);

    /** The latent variables are declared year by year, so that their own order gives a banded Hessian. */
    CatchAtAge(int years, int ages) {
        int processSd = graph.variable(Op.PARAMETER, -1.5);
        int observationSd = graph.variable(Op.PARAMETER, -1);
        int[] survivors = new int[ages];
        int[] lastLogF = new int[ages];
        int lastRecruits = -1;
        for (int year = 0; year < years; year++) {
            int[] arrivals = survivors.clone();
            for (int age = 0; age < ages; age++) {
                int logN = graph.variable(Op.LATENT, 10 - 0.5 * age);
                int logF = graph.variable(Op.LATENT, Math.log(0.3));
                int z = graph.apply(Op.ADD, graph.apply(Op.EXP, logF), graph.constant(NATURAL_MORTALITY));
                if (year > 0) {
                    normal(minus(logN, age == 0 ? lastRecruits : arrivals[age - 1]), processSd);
                    normal(minus(logF, lastLogF[age]), processSd);
                }
                int dying = minus(graph.constant(1), graph.apply(Op.EXP, graph.apply(Op.NEGATE, z)));
                int logCatch = graph.apply(
                        Op.ADD,
                        graph.apply(Op.ADD, logN, logF),
                        minus(graph.apply(Op.LOG, dying), graph.apply(Op.LOG, z)));
                observe(logCatch, observationSd);
                observe(minus(logN, graph.apply(Op.MULTIPLY, z, graph.constant(0.5))), observationSd);
                survivors[age] = minus(logN, z);
                lastLogF[age] = logF;
                lastRecruits = age == 0 ? logN : lastRecruits;
            }
        }
    }

    Plan compile() {
        return new Plan(graph, terms.toArray(), new int[0]);
    }

    double[] starts(int[] nodes) {
        return Arrays.stream(nodes).mapToDouble(graph::value).toArray();
    }

    private void observe(int prediction, int logSd) {
        int datum = graph.variable(Op.INPUT, graph.value(prediction) + 0.1 * random.nextGaussian());
        normal(minus(datum, prediction), logSd);
    }

    private void normal(int residual, int logSd) {
        int standardised = graph.apply(Op.MULTIPLY, residual, graph.apply(Op.EXP, graph.apply(Op.NEGATE, logSd)));
        terms.add(graph.apply(Op.MULTIPLY, graph.constant(0.5), graph.apply(Op.SQUARE, standardised)));
        terms.add(logSd);
    }

    private int minus(int a, int b) {
        return graph.apply(Op.SUBTRACT, a, b);
    }
}
