package sam.core.internal.law;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.observation.ObservationModel;
import sam.autodiff.Var;

/** What is predicted for one fleet in one year, as an observation model sees it. */
public record FleetYear(
        int year,
        List<Integer> ages,
        List<Var> logPredictions,
        Optional<MultivariateNormal> spread,
        Supplier<Double> size)
        implements ObservationModel.Year {
    @Override
    public MultivariateNormal errors() {
        return spread.orElseThrow(() -> new IllegalStateException("it asks for sds, but lacks the feature SDS"));
    }

    @Override
    public double sampleSize() {
        return size.get();
    }

    /** The sd or scale of one log observation; NaN if it has none. */
    public Var sd(int index) {
        return spread.map(errors -> errors.sds().get(index)).orElse(Var.of(Double.NaN));
    }

    /** The same year at some of its ages, given by their places. */
    FleetYear among(List<Integer> indices) {
        List<Var> means = indices.stream().map(logPredictions::get).toList();
        return new FleetYear(
                year,
                indices.stream().map(ages::get).toList(),
                means,
                spread.map(errors -> new MultivariateNormal(
                        means,
                        indices.stream().map(errors.sds()::get).toList(),
                        indices.isEmpty()
                                ? Correlation.independent(0)
                                : errors.correlation().among(indices))),
                size);
    }

    /** The same with its predictions and sds as constants, all found at once. */
    FleetYear at(UnaryOperator<List<Var>> toConstants) {
        List<Var> all = toConstants.apply(
                Stream.concat(logPredictions.stream(), spread.stream().flatMap(errors -> errors.sds().stream()))
                        .toList());
        List<Var> means = all.subList(0, ages.size());
        return new FleetYear(
                year,
                ages,
                means,
                spread.map(errors ->
                        new MultivariateNormal(means, all.subList(ages.size(), all.size()), errors.correlation())),
                size);
    }

    /** Whether an sd or a correlation depends on a latent variable. */
    boolean hasRandomSpread(Predicate<Var> isRandom) {
        return errors().sds().stream().anyMatch(isRandom)
                || IntStream.range(1, ages.size())
                        .mapToObj(i -> errors().correlation().between(i, i - 1))
                        .anyMatch(isRandom);
    }
}
