package sam.core.internal.law;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.autodiff.Model;
import sam.autodiff.Var;

/**
 * Log numbers whose log ratios to the last one are normal, and whose total is lognormal.
 *
 * @param normal the log predictions, and a covariance whose last row and column are not used
 * @param heavyTails the share of t(3) in the ratios
 */
public record LogisticNormalLaw(MultivariateNormal normal, Var totalSd, double heavyTails) implements Law {
    @Override
    public void addDensity(List<Var> values, Model model) {
        addDensity(values, model, Joining.AS_IT_IS);
    }

    /** The elements are the log ratios, and last the log total. */
    @Override
    public void addDensity(List<Var> values, Model model, Joining joining) {
        ratioLaw().addDensity(ratios(values), model, joining);
        totalLaw().addDensity(List.of(joining.join(values.size() - 1, logTotal(values))), model);
    }

    @Override
    public List<Var> draw(RandomGenerator random) {
        List<Var> ratios = new ArrayList<>(ratioLaw().draw(random));
        ratios.add(Var.ZERO);
        Var last = totalLaw().draw(random).get(0).minus(logTotal(ratios));
        return ratios.stream().map(last::plus).toList();
    }

    @Override
    public Var centre(int index) {
        return normal.means().get(index);
    }

    private Law ratioLaw() {
        int count = normal.size() - 1;
        Correlation correlation =
                normal.correlation().among(IntStream.range(0, count).boxed().toList());
        return new NormalLaw(
                new MultivariateNormal(ratios(normal.means()), normal.sds().subList(0, count), correlation),
                heavyTails);
    }

    private Law totalLaw() {
        return NormalLaw.of(logTotal(normal.means()), totalSd, 0);
    }

    private static List<Var> ratios(List<Var> logs) {
        Var last = logs.get(logs.size() - 1);
        return logs.subList(0, logs.size() - 1).stream()
                .map(each -> each.minus(last))
                .toList();
    }

    private static Var logTotal(List<Var> logs) {
        return Var.sum(logs.stream().map(Var::exp).toList()).log();
    }
}
