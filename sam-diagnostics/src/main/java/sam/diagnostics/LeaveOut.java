package sam.diagnostics;

import java.util.ArrayList;
import java.util.List;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.core.Sam;
import sam.core.internal.fit.Limits;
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
        Preconditions.converged(fit);
        Stock whole = fit.assessment().stock();
        Stock used = fit.stock();
        List<Integer> numbers = new ArrayList<>();
        used.fleets().stream()
                .filter(fleet -> (fleet.kind() == Fleet.Kind.SURVEY || fleet.kind() == Fleet.Kind.INDEX)
                        && fleet.hasObservations())
                .forEach(fleet -> numbers.add(whole.number(fleet)));
        if (!used.tags().isEmpty()) {
            numbers.add(whole.tagNumber());
        }
        if (numbers.isEmpty()) {
            throw new InputException("the model uses no survey, so there is none to leave out");
        }
        List<Refit> refits = Refit.all(batch, "Surveys left out", "", numbers.size(), new Without(fit, numbers));
        List<LeaveOut> all = new ArrayList<>();
        for (int number : numbers) {
            String name = number == whole.tagNumber()
                    ? "tags"
                    : whole.fleets().get(number - 1).name();
            all.add(new LeaveOut(number, name, refits.get(all.size())));
        }
        return List.copyOf(all);
    }

    private record Without(Fit fit, List<Integer> numbers) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> {
                Fit refit = sam.refit(fit, Reduction.without(fit, numbers.get(index), sam.catalogue()));
                Outcome outcome = Refit.outcome(refit, fit);
                // That the parameters of what was left out are not estimated is no news.
                List<String> expected = Limits.warnings(refit.parameters().stream()
                        .filter(each -> each.status() == ParameterEstimate.Status.UNUSED)
                        .toList());
                return new Outcome(
                        outcome.values(),
                        outcome.failure(),
                        outcome.warnings().stream()
                                .filter(warning -> !expected.contains(warning))
                                .toList());
            };
        }
    }
}
