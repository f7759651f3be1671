package sam.api.distribution;

import java.util.ArrayList;
import java.util.List;
import sam.autodiff.Var;

/** A normal vector, given by its means, its sds and their correlation. */
public record MultivariateNormal(List<Var> means, List<Var> sds, Correlation correlation) {
    public MultivariateNormal {
        means = List.copyOf(means);
        sds = List.copyOf(sds);
        if (sds.size() != means.size() || correlation.size() != means.size()) {
            throw new IllegalArgumentException("a normal vector with " + means.size() + " means has " + sds.size()
                    + " sds and a correlation of size " + correlation.size());
        }
    }

    public static MultivariateNormal independent(List<Var> means, List<Var> sds) {
        return new MultivariateNormal(means, sds, Correlation.independent(means.size()));
    }

    public int size() {
        return means.size();
    }

    /** The vector that these independent standard normal values stand for. Random ones give a random draw. */
    public List<Var> transform(List<Var> standardNormals) {
        List<Var> standardised = new ArrayList<>();
        List<Var> values = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            Normal next = correlation.next(standardised);
            standardised.add(next.mean().plus(next.sd().times(standardNormals.get(i))));
            values.add(means.get(i).plus(sds.get(i).times(standardised.get(i))));
        }
        return values;
    }
}
