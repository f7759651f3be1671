package sam.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.internal.DataSource;
import sam.diagnostics.internal.Preconditions;
import sam.diagnostics.internal.Reduction;

/**
 * A refit without one survey or index, or without the tags.
 *
 * @param fleet its number
 */
public record LeaveOut(int fleet, String name, Refit refit) {
    /**
     * Leaves out, in turn, each that the fit used.
     *
     * @throws InputException if the fit did not converge, or used none
     */
    public static List<LeaveOut> of(Fit fit, Batch batch) {
        return of(FittedModel.alone(fit), batch).first();
    }

    /**
     * The same for one or more stocks, each of which has every refit. Each stock's fleets and tags are numbered after those of
     * the stock before, and the sums come last. A summed survey is left out of all its stocks.
     */
    public static ByStock<List<LeaveOut>> of(FittedModel fit, Batch batch) {
        Preconditions.converged(fit);
        List<Omitted> omitted = new ArrayList<>();
        DataSource.of(fit).stream()
                .filter(source -> !source.fleet().isCatch() && source.fleet().hasObservations())
                .forEach(source ->
                        omitted.add(new Omitted(source.number(), source.name(), source.names(), Optional.empty())));
        fit.stocks().forEach((stock, own) -> {
            if (!own.stock().tags().isEmpty()) {
                omitted.add(new Omitted(
                        DataSource.tagNumber(fit, stock),
                        fit.model().qualified(stock, "tags"),
                        Map.of(),
                        Optional.of(stock)));
            }
        });
        if (omitted.isEmpty()) {
            throw new InputException("the model uses no survey, so there is none to leave out");
        }
        return Refit.all(fit, batch, "Surveys left out", "", omitted.size(), new Without(fit, omitted))
                .map((refits, place) -> IntStream.range(0, refits.size())
                        .mapToObj(k -> new LeaveOut(
                                omitted.get(k).number(), omitted.get(k).name(), refits.get(k)))
                        .toList());
    }

    /** A fleet by its name in each stock, or else one stock's tags. */
    private record Omitted(int number, String name, Map<String, String> fleets, Optional<String> tags) {}

    private record Without(FittedModel fit, List<Omitted> all) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> {
                Omitted omitted = all.get(index);
                Reduction reduction = new Reduction(
                        (stock, fleet) -> fleet.name().equals(omitted.fleets().get(stock))
                                ? fleet.years().size()
                                : 0,
                        (stock, row) -> !omitted.tags().equals(Optional.of(stock)));
                Outcome outcome = Refit.outcome(sam.refit(fit, reduction.of(fit, sam)), fit);
                // That the parameters of what was left out are not estimated is no news.
                return new Outcome(
                        outcome.values(),
                        outcome.failure(),
                        outcome.warnings().stream()
                                .filter(warning -> !warning.contains(FittedModel.NOT_ESTIMATED))
                                .toList());
            };
        }
    }
}
