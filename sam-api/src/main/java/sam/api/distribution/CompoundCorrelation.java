package sam.api.distribution;

import java.util.List;
import sam.autodiff.Var;

/** Given k elements, the next has mean c times their sum and variance 1 - k c rho, with c = rho / (1 + (k-1) rho). */
record CompoundCorrelation(int size, Var rho) implements Correlation {
    @Override
    public Normal next(List<Var> earlier) {
        int known = earlier.size();
        if (known == 0) {
            return new Normal(Var.ZERO, Var.ONE);
        }
        Var slope = rho.dividedBy(rho.times(known - 1.0).plus(1));
        Var variance = Var.ONE.minus(slope.times(rho).times(known));
        return new Normal(slope.times(Var.sum(earlier)), variance.sqrt());
    }

    @Override
    public Correlation among(List<Integer> indices) {
        return new CompoundCorrelation(indices.size(), rho);
    }

    @Override
    public Var between(int i, int j) {
        return rho;
    }
}
