package sam.multistock.internal.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import sam.api.Assessment;
import sam.api.plugin.Catalogue;
import sam.core.Sam;
import sam.core.internal.fit.ModelFit;
import sam.core.internal.fit.Restatement;
import sam.core.internal.fit.StockFit;
import sam.core.internal.joint.ErrorBlock;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.joint.Sum;
import sam.core.internal.model.Observed;
import sam.diagnostics.Batch;
import sam.diagnostics.internal.Preconditions;
import sam.diagnostics.internal.residuals.Noise;
import sam.diagnostics.internal.residuals.OneStepAhead;
import sam.diagnostics.internal.residuals.Steps;
import sam.diagnostics.residuals.ProcessResidual;
import sam.diagnostics.residuals.Residual;
import sam.diagnostics.residuals.Residuals;
import sam.multistock.JointAssessment;
import sam.multistock.JointFit;
import sam.multistock.JointResiduals;
import sam.multistock.JointSam;
import sam.multistock.SavedJointFit;

/**
 * The task that finds a joint fit's one-step-ahead residuals. All observations go in one sequence: by year, then each
 * stock's fleets, then the sums.
 */
public record Predicting(SavedJointFit saved, long seed) implements Batch.Task {
    public static JointResiduals run(JointFit fit, Batch batch, long seed) {
        Preconditions.converged(fit.failure());
        List<Residual> observations =
                ahead(fit).residuals(batch, seed, new Predicting(JointOutcomes.portable(fit), seed));
        Catalogue catalogue = ModelFit.of(fit.model()).restatement().catalogue();
        List<ProcessResidual> steps = Steps.of(
                StockFit.ofAny(fit.stocks().values().iterator().next()).source(),
                realiser -> StatedModel.state(withoutHauls(fit).model(), catalogue, realiser),
                new SplittableRandom(seed));
        int stride = stride(fit.assessment());
        Map<String, Residuals> stocks = new LinkedHashMap<>();
        fit.stocks().forEach((name, own) -> {
            int prefix = fit.model().model().qualified(name, "").length();
            List<ProcessResidual> process = steps.stream()
                    .filter(step -> owner(fit, step).equals(Optional.of(name))
                            && own.stock().years().contains(step.year()))
                    .map(step -> new ProcessResidual(step.year(), step.state().substring(prefix), step.value()))
                    .toList();
            stocks.put(name, part(observations, stocks.size(), stride, process));
        });
        List<ProcessResidual> shared =
                steps.stream().filter(step -> owner(fit, step).isEmpty()).toList();
        return new JointResiduals(stocks, part(observations, stocks.size(), stride, shared));
    }

    @Override
    public Batch.Job prepare(Sam shared) {
        return ahead(JointSam.of(shared).restore(saved)).job(seed);
    }

    private static OneStepAhead ahead(JointFit fit) {
        int reach = reach(fit);
        // A haul counts while its year's states do. Where those reach ahead, it would bring in the fit of later years.
        JointAssessment assessment = reach == 0 ? fit.assessment() : withoutHauls(fit);
        Restatement fitted = ModelFit.of(fit.model()).restatement();
        return new OneStepAhead(
                fitted.values(),
                realiser -> cells(assessment, StatedModel.state(assessment.model(), fitted.catalogue(), realiser)),
                reach);
    }

    private static JointAssessment withoutHauls(JointFit fit) {
        return fit.assessment().toBuilder()
                .composition(fit.assessment()
                        .composition()
                        .map(samples -> samples.withSamples(samples.baseline(), List.of()))
                        .orElse(null))
                .build();
    }

    /** The recruits of one year class can be stated given another stock's, which arrive years later. */
    private static int reach(JointFit fit) {
        int lead = 0;
        for (ErrorBlock block : ModelFit.of(fit.model()).stated().errorBlocks()) {
            int latest = Integer.MIN_VALUE;
            for (ErrorBlock.Slot slot : block.slots()) {
                latest = Math.max(latest, slot.lag());
                lead = Math.max(lead, latest - slot.lag());
            }
        }
        return lead
                + fit.assessment().stocks().values().stream()
                        .mapToInt(OneStepAhead::reach)
                        .max()
                        .orElseThrow();
    }

    /** A fleet's number in the sequence is its own, plus the stride times its stock's place. The sums follow the last stock. */
    private static List<OneStepAhead.Cell> cells(JointAssessment assessment, StatedModel model) {
        List<OneStepAhead.Cell> cells = new ArrayList<>();
        int before = 0;
        for (Map.Entry<String, Assessment> stock : assessment.stocks().entrySet()) {
            for (OneStepAhead.Cell own : OneStepAhead.cells(stock.getValue().stock(), model.stock(stock.getKey()))) {
                cells.add(cell(model, stock.getKey(), own.observed(), before + own.fleet()));
            }
            before += stride(assessment);
        }
        for (Sum sum : model.sums()) {
            int number = ++before;
            sum.observed().forEach(own -> cells.add(cell(model, sum.stocks().get(0), own, number)));
        }
        return cells;
    }

    private static OneStepAhead.Cell cell(StatedModel model, String stock, Observed own, int number) {
        return new OneStepAhead.Cell(
                new Observed(
                        own.fleet(),
                        own.year(),
                        own.age(),
                        model.site(stock, own.site()),
                        own.logPrediction(),
                        own.sd()),
                number);
    }

    /** More than the number of any fleet or sum. */
    private static int stride(JointAssessment assessment) {
        return 1
                + assessment.stocks().values().stream()
                        .mapToInt(own -> own.stock().tagNumber())
                        .sum();
    }

    private static Residuals part(List<Residual> all, int position, int stride, List<ProcessResidual> process) {
        List<Residual> own = all.stream()
                .filter(each -> each.fleet() / stride == position)
                .map(each -> new Residual(each.year(), each.fleet() % stride, each.age(), each.value(), each.note()))
                .toList();
        return new Residuals(own, process, Noise.test(own));
    }

    private static Optional<String> owner(JointFit fit, ProcessResidual step) {
        return fit.stocks().keySet().stream()
                .filter(name -> step.state().startsWith(fit.model().model().qualified(name, "")))
                .max(Comparator.comparingInt(String::length));
    }
}
