package sam.core.observation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.observation.ObservationModel;
import sam.autodiff.Var;

/**
 * A year's proportions at age as counts in a sample. Each is binomial, or beta-binomial, among the fish that are not of a
 * younger age. The counts need not be whole numbers.
 */
final class Counts extends Composition {
    private final double size;
    private final Optional<Var> concentration;

    /** Takes the concentration of a Dirichlet-multinomial, or none for a multinomial. */
    Counts(ObservationModel.Year year, Var totalSd, Optional<Var> concentration) {
        super(year, totalSd);
        size = year.sampleSize();
        this.concentration = concentration;
    }

    @Override
    Part share(List<Var> earlier) {
        Var logit = predictedLogit(earlier.size());
        Var left = Var.of(size).minus(Var.sum(earlier));
        return concentration
                .map(all -> Part.of(new Binomial(true), logit, all.times(predictedTail(earlier.size())), left))
                .orElseGet(() -> Part.of(new Binomial(false), logit, left));
    }

    @Override
    List<Var> shares(List<Var> logs) {
        Var each = logTotal(logs).negate().exp().times(size);
        return logs.subList(0, logs.size() - 1).stream()
                .map(log -> log.exp().times(each))
                .toList();
    }

    /** A sample that is drawn has a whole number of fish. */
    @Override
    List<Var> relativeLogs(List<Var> counts) {
        double left = Binomial.whole(size) - Var.sum(counts).value();
        return Stream.concat(counts.stream(), Stream.of(Var.of(left)))
                .map(Var::log)
                .toList();
    }
}
