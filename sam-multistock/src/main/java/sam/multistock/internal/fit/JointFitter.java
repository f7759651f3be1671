package sam.multistock.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import sam.api.Assessment;
import sam.api.result.Effort;
import sam.api.result.Fit;
import sam.api.result.ModelOutline;
import sam.api.result.ParameterEstimate;
import sam.api.result.YearMeans;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.Sam;
import sam.core.internal.fit.Compiled;
import sam.core.internal.fit.Limits;
import sam.core.internal.fit.Simulating;
import sam.core.internal.law.Tracer;
import sam.multistock.JointAssessment;
import sam.multistock.JointFit;
import sam.multistock.SavedJointFit;
import sam.multistock.internal.model.JointModel;
import sam.multistock.result.JointOutline;

/** The one path by which a joint model is fitted. */
public final class JointFitter {
    private final JointAssessment assessment;
    private final Sam sam;
    private final long began = System.nanoTime();
    private final Tracer tracer = new Tracer();
    private final JointModel model;
    private final Compiled compiled;

    /** Builds and compiles the model. */
    public JointFitter(JointAssessment assessment, Sam sam) {
        this.assessment = assessment;
        this.sam = sam;
        model = JointModel.state(assessment, sam.catalogue(), tracer);
        Split.requireEvidence(model, assessment);
        compiled = new Compiled(tracer, model.stocks().values());
    }

    public JointOutline outline() {
        Map<String, ModelOutline> stocks = new LinkedHashMap<>();
        model.stocks().forEach((name, stock) -> stocks.put(name, compiled.outline(stock)));
        Map<String, ModelOutline.FleetUse> sums = new LinkedHashMap<>();
        model.sums().forEach(sum -> sums.put(sum.setting().fleet(), Compiled.use(sum.sums(), sum.observed())));
        return new JointOutline(
                stocks,
                sums,
                compiled.objective().parameterCount(),
                compiled.objective().latentCount());
    }

    public JointFit fit() {
        SingleStarts singles = SingleStarts.of(assessment, model, sam);
        Optional<Optimum> first = from(singles);
        if (singles.suffice() && first.orElseThrow().failure().isEmpty()) {
            return results(first.get());
        }
        Optimum ordinary = compiled.objective().minimise(sam.threads());
        return results(first.map(ordinary::orOtherStart).orElse(ordinary));
    }

    /** Fits from starts that are each moved by the next shift, on the working scale. */
    public JointFit fitDisplaced(DoubleSupplier shifts) {
        return results(compiled.displaced(shifts, sam.threads()));
    }

    /** Fits from where another fit ended. */
    public JointFit refit(JointFit parent) {
        Optimum earlier = FittedJoint.of(parent).source().optimum();
        Optimum near = compiled.objective().minimiseNear(earlier, sam.threads());
        return results(
                near.failure().isEmpty() && earlier.otherMinimum().isEmpty()
                        ? near
                        : from(SingleStarts.of(assessment, model, sam))
                                .map(near::orOtherStart)
                                .orElse(near));
    }

    public JointFit restore(SavedJointFit saved) {
        return results(
                compiled.restore(saved.optimum(), sam.threads()),
                sam.correctsBias() || saved.biasCorrected(),
                saved.seconds());
    }

    /** Empty if no stock could be fitted alone. */
    private Optional<Optimum> from(SingleStarts singles) {
        Map<Var, Double> starts = new HashMap<>();
        tracer.variables()
                .forEach(
                        (name, variable) -> Optional.ofNullable(singles.values().get(name))
                                .ifPresent(value -> starts.put(variable, value)));
        return starts.isEmpty()
                ? Optional.empty()
                : Optional.of(compiled.objective().with(starts).minimise(sam.threads()));
    }

    private JointFit results(Optimum optimum) {
        return results(optimum, sam.correctsBias(), (System.nanoTime() - began) / 1e9);
    }

    private JointFit results(Optimum optimum, boolean biasCorrect, double seconds) {
        JointSimulating simulating = new JointSimulating(assessment, sam.catalogue(), compiled.values(optimum));
        JointEstimates estimates = new JointEstimates(model, new Limits(compiled.objective(), optimum));
        List<ParameterEstimate> parameters = estimates.parameters();
        List<String> general = new ArrayList<>(model.warnings());
        general.addAll(Split.warnings(model, optimum));
        Compiled.otherOptimum(optimum).ifPresent(general::add);
        List<String> warnings = new ArrayList<>(general);
        warnings.addAll(Limits.warnings(parameters));
        List<YearMeans> means = biasCorrect && optimum.failure().isEmpty()
                ? compiled.means(
                        model.stocks().values().stream()
                                .flatMap(stock -> stock.years().stream())
                                .toList(),
                        optimum)
                : List.of();
        Map<String, Fit> stocks = new LinkedHashMap<>();
        for (Map.Entry<String, Assessment> stock : assessment.stocks().entrySet()) {
            String name = stock.getKey();
            int own = Math.min(means.size(), model.stock(name).years().size());
            Simulating restating = new Simulating(
                    stock.getValue(),
                    sam.catalogue(),
                    simulating.values(),
                    Optional.of(values -> new JointSimulating(assessment, sam.catalogue(), values)
                            .restate()
                            .stock(name)));
            Fit fit = compiled.results(
                    model.stock(name), optimum, restating, List.copyOf(means.subList(0, own)), general, () -> seconds);
            means = means.subList(own, means.size());
            stocks.put(name, fit);
            fit.warnings().stream()
                    .filter(warning -> !general.contains(warning))
                    .forEach(warning -> warnings.add(name + ": " + warning));
        }
        return new FittedJoint(
                new FittedJoint.Source(model, optimum, simulating),
                compiled.objective().parameterCount(),
                Collections.unmodifiableMap(stocks),
                estimates.total(),
                estimates.shares(),
                parameters,
                estimates.curves(),
                estimates.correlations(),
                estimates.observations(),
                estimates.hauls(),
                List.copyOf(warnings),
                new Effort(optimum.gradients(), optimum.factorisations(), seconds));
    }
}
