package sam.api.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import sam.api.distribution.MultivariateNormal;
import sam.api.distribution.Normal;
import sam.autodiff.Var;

/** The values of a process, each made from the earlier ones when it is first needed. */
final class History<T> {
    private final String name;
    private final int firstYear;
    private final BiFunction<Integer, List<T>, T> step;

    /** The latest first. */
    private final List<T> past = new ArrayList<>();

    /** Makes the years up to the last at once. */
    History(String name, int firstYear, int lastYear, BiFunction<Integer, List<T>, T> step) {
        this.name = name;
        this.firstYear = firstYear;
        this.step = step;
        reach(lastYear);
    }

    T at(int year) {
        if (year < firstYear) {
            throw new IllegalArgumentException(name + " starts in " + firstYear + ", and has no value in " + year);
        }
        reach(year);
        return past.get(past.size() - 1 - (year - firstYear));
    }

    private void reach(int year) {
        while (firstYear + past.size() <= year) {
            past.add(0, step.apply(firstYear + past.size(), Collections.unmodifiableList(past)));
        }
    }

    /** Declares a normal vector's elements in turn, each by its place and its law given those before it. */
    static List<Var> declare(MultivariateNormal law, BiFunction<Integer, Normal, Var> latent) {
        List<Var> values = new ArrayList<>();
        List<Var> standardised = new ArrayList<>();
        for (int i = 0; i < law.size(); i++) {
            Var mean = law.means().get(i);
            Var sd = law.sds().get(i);
            Normal next = law.correlation().next(standardised);
            Var value = latent.apply(i, new Normal(mean.plus(sd.times(next.mean())), sd.times(next.sd())));
            values.add(value);
            standardised.add(
                    sd.isConstant() && sd.value() == 0
                            ? next.mean()
                            : value.minus(mean).dividedBy(sd));
        }
        return List.copyOf(values);
    }
}
