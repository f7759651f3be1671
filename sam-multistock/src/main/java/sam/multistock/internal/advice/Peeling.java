package sam.multistock.internal.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.Fit;
import sam.api.result.YearSummary;
import sam.core.Sam;
import sam.core.internal.model.StockModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.diagnostics.Retro;
import sam.diagnostics.internal.Mohn;
import sam.diagnostics.internal.RefitValues;
import sam.multistock.JointFit;
import sam.multistock.JointRetro;
import sam.multistock.JointSam;
import sam.multistock.SavedJointFit;
import sam.multistock.internal.fit.FittedJoint;
import sam.multistock.internal.fit.Totals;
import sam.multistock.internal.model.JointModel;

/** The task that fits a joint model's peels. An outcome holds each stock's series and then the total's, each after its length. */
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

    public static JointRetro run(FittedJoint fit, int peels, Batch batch) {
        fit.failure().ifPresent(why -> {
            throw new InputException("this needs a fit that converged, but " + why);
        });
        if (peels < 1) {
            throw new InputException("the number of peels must be at least 1, not " + peels);
        }
        JointModel model = fit.source().model();
        List<Range> catches = model.stocks().values().stream()
                .map(each -> each.stock().catchYears())
                .toList();
        int first = catches.stream().mapToInt(Range::first).max().orElseThrow();
        int last = catches.stream().mapToInt(Range::last).min().orElseThrow();
        if (first > last) {
            throw new InputException(
                    "the stocks have no year of catches in common, so their total has no retrospective");
        }
        Mohn.checkPeels(peels, new Range(first, last));
        SavedJointFit saved = fit.save();
        List<Outcome> outcomes = batch.run(
                "Peels", "", peels, new Peeling(new SavedJointFit(saved.assessment(), saved.optimum(), false, 0)));
        Map<String, JointRetro.Series> stocks = new LinkedHashMap<>();
        fit.stocks()
                .forEach((name, own) -> stocks.put(
                        name, series(fit, List.of(model.stock(name)), own.summary(), refits(outcomes, stocks.size()))));
        return new JointRetro(
                stocks, series(fit, model.stocks().values(), fit.total(), refits(outcomes, stocks.size())));
    }

    @Override
    public Batch.Job prepare(Sam shared) {
        JointFit full = JointSam.of(shared).restore(saved);
        return (index, sam) -> outcome(
                JointSam.of(sam).refit(full, JointReduction.peel(FittedJoint.of(full), index + 1, sam.catalogue())),
                full);
    }

    private static Outcome outcome(JointFit peel, JointFit full) {
        List<Double> values = new ArrayList<>();
        Stream.concat(peel.stocks().values().stream().map(Fit::summary), Stream.of(peel.total()))
                .map(summary -> RefitValues.write(peel.objective(), peel.converged() ? summary : List.of()))
                .forEach(series -> {
                    values.add((double) series.size());
                    values.addAll(series);
                });
        return new Outcome(
                values,
                peel.failure(),
                peel.warnings().stream()
                        .filter(warning -> peel.converged() && !full.warnings().contains(warning))
                        .toList());
    }

    private static List<Refit> refits(List<Outcome> outcomes, int position) {
        List<Refit> refits = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            List<Double> rest = outcome.values();
            List<Double> own = List.of();
            for (int i = 0; i <= position && !rest.isEmpty(); i++) {
                own = rest.subList(1, 1 + rest.get(0).intValue());
                rest = rest.subList(1 + own.size(), rest.size());
            }
            refits.add(RefitValues.read(own, outcome));
        }
        return List.copyOf(refits);
    }

    private static JointRetro.Series series(
            FittedJoint fit, Collection<StockModel> stocks, List<YearSummary> full, List<Refit> peels) {
        return new Compared(new Mohn(
                full,
                stocks.stream()
                        .mapToInt(each -> each.stock().catchYears().last())
                        .min()
                        .orElseThrow(),
                fit.source().optimum(),
                (quantity, year) -> Totals.quantities(stocks, year).get(quantity.ordinal()),
                peels));
    }
}
