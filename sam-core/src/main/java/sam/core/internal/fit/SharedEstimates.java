package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sam.api.plugin.Scale;
import sam.api.result.Estimate;
import sam.api.result.FittedSum;
import sam.api.result.ParameterEstimate;
import sam.api.result.YearSummary;
import sam.autodiff.Var;
import sam.core.internal.joint.ErrorBlock;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.joint.StockTotals;
import sam.core.internal.joint.Sum;
import sam.core.internal.model.Observed;
import sam.core.internal.model.StockModel;
import sam.multistock.result.CurveValue;
import sam.multistock.result.HaulShare;
import sam.multistock.result.StockCorrelation;
import sam.multistock.result.StockShare;
import sam.multistock.result.SummedObservation;

/** Reads the results that belong to no single stock, with limits by the delta method. */
record SharedEstimates(StatedModel model, Limits limits) {
    List<YearSummary> total() {
        Collection<StockModel> stocks = model.stocks().values();
        Map<Integer, List<Optional<Var>>> logs = new TreeMap<>();
        // All expressions are written before any is read, so that the graph is evaluated once.
        StockTotals.years(stocks)
                .forEach(year -> logs.put(
                        year,
                        StockTotals.quantities(stocks, year).stream()
                                .map(each -> each.map(Var::log))
                                .toList()));
        return logs.entrySet().stream()
                .map(year -> limits.summary(year.getKey(), year.getValue()))
                .toList();
    }

    List<StockShare> shares() {
        Collection<StockModel> stocks = model.stocks().values();
        Map<Map.Entry<String, Integer>, Var> logits = new LinkedHashMap<>();
        for (int year : StockTotals.years(stocks)) {
            model.stocks()
                    .forEach((name, own) ->
                            logits.put(Map.entry(name, year), StockTotals.logitShare(own, stocks, year)));
        }
        return logits.entrySet().stream()
                .map(each -> new StockShare(
                        each.getKey().getKey(),
                        each.getKey().getValue(),
                        limits.estimate(Scale.PROPORTION, each.getValue())))
                .toList();
    }

    List<ParameterEstimate> parameters() {
        return model.parameters().stream().map(limits::parameter).toList();
    }

    List<CurveValue> curves() {
        List<CurveValue> values = new ArrayList<>();
        model.curves()
                .forEach(curve -> curve.working()
                        .forEach((at, working) ->
                                values.add(new CurveValue(curve.name(), at, known(curve.scale(), working)))));
        return List.copyOf(values);
    }

    List<StockCorrelation> correlations() {
        List<StockCorrelation> all = new ArrayList<>();
        for (ErrorBlock block : model.errorBlocks()) {
            for (int j = 0; j < block.slots().size(); j++) {
                for (int i = j + 1; i < block.slots().size(); i++) {
                    ErrorBlock.Slot one = block.slots().get(j);
                    ErrorBlock.Slot other = block.slots().get(i);
                    Var rho = block.correlation().between(i, j);
                    Var working = Var.ONE
                            .plus(rho)
                            .dividedBy(Var.ONE.minus(rho))
                            .log()
                            .times(0.5);
                    all.add(new StockCorrelation(
                            one.stock(), one.age(), other.stock(), other.age(), known(Scale.CORRELATION, working)));
                }
            }
        }
        return List.copyOf(all);
    }

    List<FittedSum> sums() {
        List<FittedSum> sums = new ArrayList<>();
        for (Sum sum : model.sums()) {
            List<SummedObservation> all = new ArrayList<>();
            for (Observed cell : sum.observed()) {
                double observed = Double.isNaN(cell.site().value())
                        ? Double.NaN
                        : sum.sums().observations().get(cell.year(), cell.age());
                all.add(new SummedObservation(
                        sum.sums().name(),
                        cell.year(),
                        cell.age(),
                        observed,
                        Math.exp(value(cell.logPrediction())),
                        value(cell.sd())));
            }
            sums.add(new FittedSum(sum.setting(), sum.sums(), sum.fleets(), all));
        }
        return List.copyOf(sums);
    }

    List<HaulShare> hauls() {
        return model.mixture().stream()
                .flatMap(mixture -> mixture.parts().stream())
                .map(part -> new HaulShare(
                        part.haul().name(),
                        part.haul().fleet(),
                        part.haul().year(),
                        part.haul().fish().size(),
                        part.group(),
                        limits.optimum().value(part.predicted()),
                        limits.optimum().value(part.assigned())))
                .toList();
    }

    private Estimate known(Scale scale, Var working) {
        return limits.isEstimable(working) ? limits.estimate(scale, working) : Estimate.NONE;
    }

    private double value(Var expression) {
        return limits.isEstimable(expression) ? limits.optimum().value(expression) : Double.NaN;
    }
}
