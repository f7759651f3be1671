package sam.core.internal.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.distribution.Normal;
import sam.api.distribution.NormalMixture;
import sam.autodiff.Model;
import sam.autodiff.Var;

/**
 * A normal vector, or one whose standardised innovations are a mixture of the normal and t(3).
 *
 * @param heavyTails the share of t(3)
 */
public record NormalLaw(MultivariateNormal normal, double heavyTails) implements ProcessLaw {
    public static NormalLaw of(Var mean, Var sd, double heavyTails) {
        return new NormalLaw(MultivariateNormal.independent(List.of(mean), List.of(sd)), heavyTails);
    }

    @Override
    public void addDensity(List<Var> values, Model model) {
        addDensity(values, model, Joining.AS_IT_IS);
    }

    @Override
    public void addDensity(List<Var> values, Model model, Joining joining) {
        innovations(values, joining, (z, logSd) -> {
            if (heavyTails == 0) {
                model.addNormal(z, logSd);
            } else {
                model.addResidual(z, logSd, new NormalMixture(heavyTails).negativeLogDensity(z));
            }
        });
    }

    @Override
    public List<Var> standardise(List<Var> values) {
        List<Var> standard = new ArrayList<>();
        innovations(values, Joining.AS_IT_IS, (z, logSd) -> standard.add(heavyTails == 0 ? z : normalScore(z.value())));
        return standard;
    }

    /** Hands on each element, standardised given the earlier ones, with the log of its sd. */
    private void innovations(List<Var> values, Joining joining, BiConsumer<Var, Var> each) {
        List<Var> earlier = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Var sd = normal.sds().get(i);
            Var standardised =
                    joining.join(i, values.get(i)).minus(normal.means().get(i)).dividedBy(sd);
            Normal next = normal.correlation().next(earlier);
            each.accept(
                    standardised.minus(next.mean()).dividedBy(next.sd()),
                    sd.log().plus(next.sd().log()));
            earlier.add(standardised);
        }
    }

    /** The standard normal value with the same probability below it as z has in the mixture. */
    private Var normalScore(double z) {
        Var tail = new NormalMixture(heavyTails)
                .logProbability(Var.of(-Math.abs(z)))
                .exp();
        return tail.normalQuantile().times(-Math.signum(z));
    }

    @Override
    public List<Var> draw(RandomGenerator random) {
        return normal.transform(Stream.generate(() -> Var.of(innovation(random)))
                .limit(normal.size())
                .toList());
    }

    @Override
    public Var centre(int index) {
        return normal.means().get(index);
    }

    @Override
    public Optional<Law> marginal(List<Integer> indices, Predicate<Var> isRandom) {
        boolean varying = normal.sds().stream().anyMatch(isRandom)
                || IntStream.range(1, normal.size())
                        .mapToObj(i -> normal.correlation().between(i, i - 1))
                        .anyMatch(isRandom);
        if (varying || heavyTails > 0) {
            return Optional.empty();
        }
        MultivariateNormal part = new MultivariateNormal(
                indices.stream().map(normal.means()::get).toList(),
                indices.stream().map(normal.sds()::get).toList(),
                indices.isEmpty()
                        ? Correlation.independent(0)
                        : normal.correlation().among(indices));
        return Optional.of(new NormalLaw(part, 0));
    }

    @Override
    public List<Var> transform(List<Var> innovations) {
        return normal.transform(innovations);
    }

    @Override
    public double innovation(RandomGenerator random) {
        return new NormalMixture(heavyTails).draw(random);
    }
}
