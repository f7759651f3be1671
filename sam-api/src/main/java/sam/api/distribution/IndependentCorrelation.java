package sam.api.distribution;

import java.util.List;
import sam.autodiff.Var;

/** No correlation. */
record IndependentCorrelation(int size) implements Correlation {
    @Override
    public Normal next(List<Var> earlier) {
        return new Normal(Var.ZERO, Var.ONE);
    }

    @Override
    public Correlation among(List<Integer> indices) {
        return new IndependentCorrelation(indices.size());
    }

    @Override
    public Var between(int i, int j) {
        return Var.ZERO;
    }
}
