package sam.api.distribution;

import java.util.ArrayList;
import java.util.List;
import sam.autodiff.Var;

/** A Markov chain: each element depends on the one before it alone. */
record ChainCorrelation(List<Var> neighbours) implements Correlation {
    @Override
    public int size() {
        return neighbours.size() + 1;
    }

    @Override
    public Normal next(List<Var> earlier) {
        if (earlier.isEmpty()) {
            return new Normal(Var.ZERO, Var.ONE);
        }
        int last = earlier.size() - 1;
        Var rho = neighbours.get(last);
        return new Normal(
                rho.times(earlier.get(last)), Var.ONE.minus(rho.square()).sqrt());
    }

    @Override
    public Correlation among(List<Integer> indices) {
        List<Var> products = new ArrayList<>();
        for (int k = 1; k < indices.size(); k++) {
            products.add(between(indices.get(k), indices.get(k - 1)));
        }
        return new ChainCorrelation(products);
    }

    @Override
    public Var between(int i, int j) {
        return neighbours.subList(j, i).stream().reduce(Var.ONE, Var::times);
    }
}
