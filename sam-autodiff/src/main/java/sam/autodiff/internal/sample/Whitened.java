package sam.autodiff.internal.sample;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sam.autodiff.internal.laplace.JointNormal;
import sam.autodiff.internal.laplace.Laplace;
import sam.autodiff.internal.laplace.Vectors;
import sam.autodiff.internal.sparse.Cholesky;

/**
 * The coordinates (y, z) of the sparse joint precision: θ = θ̂ + A y, and u = û + L'⁻¹ z.
 *
 * <p>With û linear in θ and L fixed, that is the precision as a metric (Monnahan et al.). With û and L found anew for
 * each θ, it is the Laplace transport map (Osmundsen et al. 2021), which takes out the funnels of variances.
 * The search for û always begins at the linear prediction, so the map is a function of θ alone, and the density is
 * exact however roughly û is found. Where it is not found, the fixed map stands in.
 */
public final class Whitened extends Density {
    /** In standard deviations. One more Newton step follows. */
    private static final double TOLERANCE = 0.5;

    private static final double SHORTEST_STEP = 0.05;

    private final JointNormal normal;
    private final @Nullable Laplace laplace;
    private final double[] predicted;
    private final double[] mode;
    private final double[] slopes;
    private final double[] z;
    private final double[] coloured;
    private final double[] whitened;

    /** The factor follows the parameters, or stays that of the centre. */
    public Whitened(JointNormal normal, boolean follows) {
        super(normal.problem);
        this.normal = normal;
        laplace = follows && latents.length > 0 ? new Laplace(normal.problem) : null;
        predicted = new double[latents.length];
        mode = new double[latents.length];
        slopes = new double[parameters.length];
        z = normal.factor.newScratch();
        coloured = z.clone();
        whitened = z.clone();
    }

    @Override
    public int size() {
        return normal.axes.length + latents.length;
    }

    @Override
    int denseSize() {
        return normal.axes.length;
    }

    /** Where the map jumps, as between two modes, a shorter step would only cost more. */
    @Override
    double shortestStep() {
        return laplace == null ? 0 : SHORTEST_STEP;
    }

    @Override
    public double at(double[] x, double[] gradient) {
        int axes = normal.axes.length;
        System.arraycopy(normal.centre.parameters, 0, parameters, 0, parameters.length);
        System.arraycopy(normal.centre.mode, 0, predicted, 0, predicted.length);
        for (int k = 0; k < axes; k++) {
            Vectors.add(parameters, x[k], normal.axes[k]);
            Vectors.add(predicted, x[k], normal.modeSteps[k]);
        }
        System.arraycopy(predicted, 0, mode, 0, mode.length);
        Laplace moved = laplace != null && laplace.reachesMode(parameters, mode, TOLERANCE) ? laplace : null;
        Cholesky factor = moved == null ? normal.factor : moved.factor();

        System.arraycopy(x, axes, z, 0, latents.length);
        System.arraycopy(z, 0, coloured, 0, z.length);
        factor.colour(coloured, latents);
        Vectors.add(latents, 1, moved == null ? predicted : mode);
        double value = joint() + factor.logDeterminant() / 2;

        factor.whiten(inLatents, whitened);
        System.arraycopy(whitened, 0, gradient, axes, latents.length);
        Arrays.fill(slopes, 0);
        if (moved != null) {
            moved.throughFactor(inLatents, z, coloured, whitened, slopes);
        }
        Vectors.add(slopes, 1, inParameters);
        for (int k = 0; k < axes; k++) {
            gradient[k] = Vectors.dot(slopes, normal.axes[k])
                    + (moved == null ? Vectors.dot(inLatents, normal.modeSteps[k]) : 0);
        }
        return value;
    }
}
