package sam.multistock.internal.diagnostics;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.YearSummary;
import sam.core.Sam;
import sam.core.internal.fit.ModelFit;
import sam.core.internal.fit.StockFit;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.joint.StockTotals;
import sam.core.internal.model.StockModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.diagnostics.Retro;
import sam.diagnostics.internal.Mohn;
import sam.diagnostics.internal.Preconditions;
import sam.multistock.JointFit;
import sam.multistock.JointRetro;
import sam.multistock.JointSam;
import sam.multistock.SavedJointFit;

/** The task that fits a joint model's peels. */
public record Peeling(SavedJointFit saved) implements Batch.Task {
    private record Compared(Mohn mohn) implements JointRetro.Series {
        @Override
        public List<Refit> peels() {
            return mohn.peels();
        }

        @Override
        public Retro.Rho rho(Quantity quantity, Retro.Convention convention) {
            return mohn.rho(quantity, convention);
        }
    }

    public static JointRetro run(JointFit fit, int peels, Batch batch) {
        Preconditions.converged(fit.failure());
        Preconditions.atLeast(1, peels, "peels");
        StatedModel model = ModelFit.of(fit.model()).stated();
        List<Range> catches = model.stocks().values().stream()
                .map(StockModel::knownCatchYears)
                .toList();
        int first = catches.stream().mapToInt(Range::first).max().orElseThrow();
        int last = catches.stream().mapToInt(Range::last).min().orElseThrow();
        if (first > last) {
            throw new InputException(
                    "the stocks have no year of catches in common, so their total has no retrospective");
        }
        Mohn.checkPeels(peels, new Range(first, last));
        List<Outcome> outcomes = batch.run("Peels", "", peels, new Peeling(JointOutcomes.portable(fit)));
        Map<String, JointRetro.Series> stocks = new LinkedHashMap<>();
        fit.stocks()
                .forEach((name, own) -> stocks.put(
                        name,
                        series(
                                fit,
                                List.of(model.stock(name)),
                                own.summary(),
                                JointOutcomes.refits(outcomes, stocks.size()))));
        return new JointRetro(
                stocks,
                series(fit, model.stocks().values(), fit.total(), JointOutcomes.refits(outcomes, stocks.size())));
    }

    @Override
    public Batch.Job prepare(Sam shared) {
        JointFit full = JointSam.of(shared).restore(saved);
        return (index, sam) -> JointOutcomes.series(
                JointSam.of(sam).refit(full, JointReduction.peel(full, index + 1, sam.catalogue())), full.warnings());
    }

    private static JointRetro.Series series(
            JointFit fit, Collection<StockModel> stocks, List<YearSummary> full, List<Refit> peels) {
        return new Compared(new Mohn(
                full,
                stocks.stream()
                        .mapToInt(each -> each.knownCatchYears().last())
                        .min()
                        .orElseThrow(),
                StockFit.ofAny(fit.model().first()).source().optimum(),
                (quantity, year) -> StockTotals.quantities(stocks, year).get(quantity.ordinal()),
                peels));
    }
}
