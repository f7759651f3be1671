package sam.bench.engine;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import sam.autodiff.internal.kernel.Joint;
import sam.autodiff.internal.kernel.Plan;
import sam.autodiff.internal.sparse.Cholesky;
import sam.autodiff.internal.sparse.Pattern;
import sam.autodiff.internal.sparse.SelectedInverse;

/** The steps of one gradient of the Laplace approximation. Public, and not final, for JMH alone. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class EngineBenchmark {
    private static final int YEARS = 50;

    @Param({"6", "15"})
    int ages;

    private Joint joint;
    private Cholesky factor;
    private SelectedInverse inverse;
    private double[] latents;
    private double[] entries;
    private double[] weights;
    private double[] gradient;
    private double[] step;
    private double[] slopes;
    private double[] scratch;

    /** JMH calls this. */
    public EngineBenchmark() {}

    /** Compiles the model, and takes each step once, since each continues from those before it. */
    @Setup
    public void prepare() {
        CatchAtAge model = new CatchAtAge(YEARS, ages);
        Plan plan = model.compile();
        latents = model.starts(plan.latents());
        Pattern pattern = new Pattern(IntStream.range(0, latents.length).toArray(), plan.rows(), plan.columns());
        joint = new Joint(plan, model.graph.values());
        factor = new Cholesky(pattern);
        inverse = new SelectedInverse(pattern);
        entries = new double[plan.rows().length];
        weights = new double[entries.length];
        gradient = new double[latents.length];
        step = new double[latents.length];
        slopes = new double[plan.parameters().length];
        scratch = factor.newScratch();
        joint.setParameters(model.starts(plan.parameters()));
        kernelsHessian();
        if (factorisation() >= 0) {
            throw new IllegalStateException("the Hessian is not positive definite");
        }
        solve();
        selectedInverse();
    }

    @Benchmark
    public double kernelsDensity() {
        return joint.inner(latents);
    }

    /** The density, its gradient and its Hessian in the latent variables. */
    @Benchmark
    public double[] kernelsHessian() {
        joint.inner(latents);
        joint.gradient(gradient);
        joint.hessian(entries);
        return entries;
    }

    /** The two reverse sweeps that give the gradient in the parameters. */
    @Benchmark
    public double[] kernelsReverse() {
        joint.reverseHessian(weights, gradient);
        joint.reverseGradient(step, slopes);
        return slopes;
    }

    @Benchmark
    public int factorisation() {
        return factor.factorise(entries, 0);
    }

    @Benchmark
    public double[] solve() {
        factor.solve(gradient, step, scratch);
        return step;
    }

    @Benchmark
    public double[] selectedInverse() {
        inverse.halfLogDeterminantSlopes(factor, weights);
        return weights;
    }
}
