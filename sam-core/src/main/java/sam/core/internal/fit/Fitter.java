package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import sam.api.AssessmentModel;
import sam.api.plugin.Catalogue;
import sam.api.result.ModelOutline;
import sam.api.result.SavedModel;
import sam.autodiff.Model;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.internal.joint.Split;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.law.Tracer;
import sam.multistock.result.JointOutline;

/** The one path by which a model is fitted. */
public final class Fitter {
    /** What a fit takes besides its model. */
    public record Options(Catalogue catalogue, int threads, boolean correctsBias) {}

    private final Options options;
    private final AssessmentModel given;
    private final List<String> remarks = new ArrayList<>();
    private final long began = System.nanoTime();
    private final Tracer tracer = new Tracer();
    private final StatedModel model;
    private final Compiled compiled;

    /** Builds and compiles the model. */
    public Fitter(AssessmentModel assessment, Options options) {
        this(assessment, options, (stated, density) -> {});
    }

    /** Builds the model, lets the caller add terms to its density, and compiles it. */
    public Fitter(AssessmentModel assessment, Options options, BiConsumer<StatedModel, Model> terms) {
        this.options = options;
        given = assessment;
        model = StatedModel.state(assessment, options.catalogue(), tracer);
        Split.requireEvidence(model);
        terms.accept(model, tracer.model());
        compiled = new Compiled(tracer, model.stocks().values());
    }

    public JointOutline outline() {
        Map<String, ModelOutline> stocks = new LinkedHashMap<>();
        model.stocks()
                .forEach((name, stock) -> stocks.put(
                        name,
                        compiled.outline(
                                stock,
                                Objects.requireNonNull(
                                        model.assessment().stocks().get(name)))));
        Map<String, ModelOutline.FleetUse> sums = new LinkedHashMap<>();
        model.sums().forEach(sum -> sums.put(sum.setting().fleet(), Compiled.use(sum.sums(), sum.observed())));
        return new JointOutline(
                stocks,
                sums,
                compiled.objective().parameterCount(),
                compiled.objective().latentCount());
    }

    public FittedModel fit() {
        Optimum ordinary = search();
        if (given.jitteredStarts() == 0) {
            return results(ordinary);
        }
        JitteredSearch search = JitteredSearch.after(ordinary, model, compiled, options.threads());
        AssessmentModel warned = search.warned(given);
        if (warned.first().warnings().equals(given.first().warnings())) {
            return results(search.best());
        }
        Fitter again = new Fitter(warned, options);
        return results(again, again.compiled.restore(search.best().save(), options.threads()));
    }

    private Optimum search() {
        if (!given.isJoint() && given.first().imported().isPresent()) {
            return fromImported();
        }
        // Only a stock's own fit can show that it was carried over whole.
        given.stocks().values().stream()
                .filter(stock -> stock.imported()
                        .filter(fit -> !Double.isNaN(fit.objective()))
                        .isPresent())
                .map(stock -> new Fitter(AssessmentModel.of(stock), options))
                .forEach(alone -> {
                    alone.fromImported();
                    remarks.addAll(alone.remarks);
                });
        SingleStarts singles = SingleStarts.of(model, options.catalogue(), options.threads());
        Optional<Optimum> first = from(singles);
        if (singles.suffice() && first.orElseThrow().failure().isEmpty()) {
            return first.get();
        }
        Optimum ordinary = compiled.objective().minimise(options.threads());
        return first.map(ordinary::orOtherStart).orElse(ordinary);
    }

    private Optimum fromImported() {
        ImportedStart start = new ImportedStart(given.first().imported().orElseThrow(), compiled);
        Optimum optimum = start.search(options.threads());
        remarks.addAll(start.differences(
                optimum, model.stocks().values().iterator().next().years()));
        return optimum;
    }

    /** Fits from starts that are each moved by the next shift, on the working scale. */
    public FittedModel fitDisplaced(DoubleSupplier shifts) {
        return results(compiled.displaced(shifts, options.threads()));
    }

    /** Fits from where another fit ended. */
    public FittedModel refit(FittedModel parent) {
        Optimum earlier = StockFit.of(parent.first()).source().optimum();
        Optimum near = compiled.objective().minimiseNear(earlier, options.threads());
        return results(
                near.failure().isEmpty() && earlier.otherMinimum().isEmpty()
                        ? near
                        : from(SingleStarts.of(model, options.catalogue(), options.threads()))
                                .map(near::orOtherStart)
                                .orElse(near));
    }

    /** Brings back a fit of this model. */
    public FittedModel restore(SavedModel saved) {
        Optimum optimum = compiled.restore(saved.optimum(), options.threads());
        return new ModelFit(
                model,
                compiled,
                optimum,
                options.catalogue(),
                options.correctsBias() || saved.biasCorrected(),
                saved.seconds(),
                List.of());
    }

    /** Empty if no stock was fitted alone. */
    private Optional<Optimum> from(SingleStarts singles) {
        Map<Var, Double> starts = new HashMap<>();
        singles.values()
                .forEach((name, value) -> Optional.ofNullable(tracer.variables().get(name))
                        .ifPresent(variable -> starts.put(variable, value)));
        return starts.isEmpty()
                ? Optional.empty()
                : Optional.of(compiled.objective().with(starts).minimise(options.threads()));
    }

    private FittedModel results(Optimum optimum) {
        return results(this, optimum);
    }

    private FittedModel results(Fitter built, Optimum optimum) {
        double seconds = (System.nanoTime() - began) / 1e9;
        return new ModelFit(
                built.model, built.compiled, optimum, options.catalogue(), options.correctsBias(), seconds, remarks);
    }
}
