package sam.autodiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.autodiff.internal.laplace.JointNormal;
import sam.autodiff.internal.laplace.Problem;
import sam.autodiff.internal.laplace.Vectors;
import sam.autodiff.internal.optimise.Box;
import sam.autodiff.internal.optimise.Uncertainty;
import sam.autodiff.internal.sample.Chain;
import sam.autodiff.internal.sample.Density;
import sam.autodiff.internal.sample.Scaled;
import sam.autodiff.internal.sample.Whitened;

/**
 * Takes a model's joint density as the posterior of its parameters and latent variables, so its terms must hold any
 * priors. The results are the same for any number of threads.
 */
public final class Sampler {
    private final Problem problem;
    private final Box box;
    private final Uncertainty uncertainty;
    private final JointNormal normal;

    Sampler(Problem problem, Box box, Uncertainty uncertainty) {
        this.problem = problem;
        this.box = box;
        this.uncertainty = uncertainty;
        normal = uncertainty.normal();
    }

    /** Whether no parameter has bounds, and none lies on a plateau. See {@link Model#mappedParameter}. */
    public boolean canSample() {
        return box.isOpen() && normal.axes.length == problem.parameters.length;
    }

    /**
     * Runs the no-U-turn sampler.
     *
     * @param progress is told how many transitions are done, warm-up included, by one thread at a time
     * @throws IllegalStateException unless {@link #canSample}
     */
    public Sample sample(Sampling sampling, int threads, IntConsumer progress) {
        if (!canSample()) {
            throw new IllegalStateException("only parameters with no bounds and a proper posterior can be sampled");
        }
        Supplier<Density> densities = densities(sampling.metric());
        int[] done = {0};
        Runnable count = () -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("sampling was interrupted");
            }
            synchronized (done) {
                progress.accept(++done[0]);
            }
        };
        List<Callable<List<Chain.Step>>> chains = Stream.generate(new SplittableRandom(sampling.seed())::split)
                .limit(sampling.chains())
                .<Callable<List<Chain.Step>>>map(random -> () -> {
                    Chain chain = new Chain(densities.get(), random);
                    chain.warmUp(sampling.warmup(), sampling.acceptance(), count);
                    List<Chain.Step> kept = new ArrayList<>();
                    while (kept.size() < sampling.draws()) {
                        kept.add(chain.next());
                        count.run();
                    }
                    return kept;
                })
                .toList();
        return new Sample(problem, run(chains, threads));
    }

    /**
     * Draws from the approximation, and gives the log of each draw's ratio of the joint density to that of the
     * approximation. The latent variables are normal about their mode, given the parameters.
     *
     * @param parameters whether those are drawn too, but for any at a boundary. If they are held at their estimates,
     *     the mean ratio is the likelihood there
     */
    public double[] logRatios(int count, boolean parameters, long seed) {
        Density density = new Whitened(normal, parameters);
        SplittableRandom random = new SplittableRandom(seed);
        double[] gradient = new double[density.size()];
        double[] ratios = new double[count];
        for (int k = 0; k < count; k++) {
            double[] x = Chain.normals(gradient.length, random);
            Arrays.fill(x, 0, parameters ? 0 : normal.axes.length, 0);
            double ratio =
                    (Vectors.dot(x, x) + problem.latents.length * Math.log(2 * Math.PI)) / 2 - density.at(x, gradient);
            boolean inside = Arrays.equals(box.clamp(density.parameters), density.parameters);
            ratios[k] = inside && Double.isFinite(ratio) ? ratio : Double.NEGATIVE_INFINITY;
        }
        return ratios;
    }

    Supplier<Density> densities(Sampling.Metric metric) {
        if (metric != Sampling.Metric.DIAGONAL) {
            return () -> new Whitened(normal, metric == Sampling.Metric.FOLLOWING);
        }
        double[] sds = IntStream.concat(Arrays.stream(problem.parameters), Arrays.stream(problem.latents))
                .mapToDouble(node -> Math.sqrt(uncertainty.variance(node)))
                .toArray();
        return () -> new Scaled(normal, sds);
    }

    private static List<Chain.Step> run(List<Callable<List<Chain.Step>>> chains, int threads) {
        return Jobs.run(chains, threads).stream().flatMap(List::stream).toList();
    }
}
