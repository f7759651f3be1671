package sam.core.internal.law;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.autodiff.Model;
import sam.autodiff.Var;

/** A Gaussian Markov random field, whose precision is the identity plus a weighted graph Laplacian, over sd². */
public record FieldLaw(List<Var> means, Var sd, List<Link> links) implements Law {
    /** An edge of the graph. The cost grows with the square of the longest distance from earlier to later. */
    public record Link(int earlier, int later, Var weight) {}

    @Override
    public void addDensity(List<Var> values, Model model) {
        int size = means.size();
        List<Var> errors = IntStream.range(0, size)
                .mapToObj(i -> values.get(i).minus(means.get(i)))
                .toList();
        Var logDeterminant =
                Var.sum(Arrays.stream(factor()).map(row -> row[0].log()).toList());
        Var logScale = sd.log().minus(logDeterminant.times(0.5 / size));
        errors.forEach(error -> model.addNormal(error.dividedBy(sd), logScale));
        for (Link link : links) {
            Var z = errors.get(link.later)
                    .minus(errors.get(link.earlier))
                    .times(link.weight.sqrt().dividedBy(sd));
            model.addResidual(z, Var.ZERO, z.square().times(0.5));
        }
    }

    @Override
    public List<Var> draw(RandomGenerator random) {
        Var[][] factor = factor();
        double[] errors = new double[means.size()];
        for (int i = errors.length - 1; i >= 0; i--) {
            errors[i] += random.nextGaussian() / Math.sqrt(factor[i][0].value());
            for (int back = 1; back < factor[i].length; back++) {
                errors[i - back] -= factor[i][back].value() * errors[i];
            }
        }
        return IntStream.range(0, errors.length)
                .mapToObj(i -> means.get(i).plus(sd.times(errors[i])))
                .toList();
    }

    @Override
    public Var centre(int index) {
        return means.get(index);
    }

    /**
     * The banded L D L' of the precision times sd². Row i holds D(i), and then L(i, i - 1), L(i, i - 2) and so on.
     *
     * <p>A pivot is the sum of its row's excess over the links and the links that remain (Grassmann's way of
     * elimination). Nothing cancels, so the identity is not lost in rounding however large the weights grow.
     */
    private Var[][] factor() {
        int size = means.size();
        int width =
                links.stream().mapToInt(link -> link.later - link.earlier).max().orElse(0);
        Var[][] rows = new Var[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = new Var[Math.min(i, width) + 1];
            Arrays.fill(rows[i], Var.ZERO);
            rows[i][0] = Var.ONE;
        }
        for (Link link : links) {
            int back = link.later - link.earlier;
            rows[link.later][back] = rows[link.later][back].plus(link.weight);
        }
        for (int k = 0; k < size; k++) {
            int last = Math.min(size - 1, k + width);
            Var excess = rows[k][0];
            for (int i = k + 1; i <= last; i++) {
                rows[k][0] = rows[k][0].plus(rows[i][i - k]);
            }
            for (int i = last; i > k; i--) {
                Var share = rows[i][i - k].dividedBy(rows[k][0]);
                rows[i][0] = rows[i][0].plus(share.times(excess));
                for (int j = k + 1; j < i; j++) {
                    rows[i][i - j] = rows[i][i - j].plus(share.times(rows[j][j - k]));
                }
                rows[i][i - k] = share.negate();
            }
        }
        return rows;
    }
}
