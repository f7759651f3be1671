package sam.core.internal.fit;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import sam.api.Assessment;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.result.ModelOutline;
import sam.api.result.SavedFit;
import sam.autodiff.Model;
import sam.autodiff.Optimum;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.StockModel;

/** The one path by which an assessment is fitted. */
public final class Fitter {
    private final Assessment assessment;
    private final Catalogue catalogue;
    private final long began = System.nanoTime();
    private final StockModel model;
    private final Compiled compiled;

    /** Builds and compiles the model. */
    public Fitter(Assessment assessment, Catalogue catalogue) {
        this(assessment, catalogue, (stated, density) -> {});
    }

    /** Builds the model, lets the caller add terms to its density, and compiles it. */
    public Fitter(Assessment assessment, Catalogue catalogue, BiConsumer<StockModel, Model> terms) {
        this.assessment = assessment;
        this.catalogue = catalogue;
        Tracer tracer = new Tracer();
        model = StockModel.state(assessment, catalogue, tracer);
        terms.accept(model, tracer.model());
        compiled = new Compiled(tracer, List.of(model));
    }

    public ModelOutline outline() {
        return compiled.outline(model);
    }

    public Fit fit(int threads, boolean biasCorrect) {
        return results(compiled.objective().minimise(threads), biasCorrect);
    }

    /** Fits from starts that are each moved by the next shift, on the working scale. */
    public Fit fitDisplaced(DoubleSupplier shifts, int threads) {
        return results(compiled.displaced(shifts, threads), false);
    }

    /** Fits from where another fit ended. */
    public Fit refit(Fit parent, int threads, boolean biasCorrect) {
        return results(
                compiled.objective()
                        .minimiseNear(FittedModel.of(parent).source().optimum(), threads),
                biasCorrect);
    }

    /** Brings back a fit of this model. */
    public Fit restore(SavedFit saved, int threads, boolean biasCorrect) {
        return results(
                compiled.restore(saved.optimum(), threads), biasCorrect || saved.biasCorrected(), saved::seconds);
    }

    private Fit results(Optimum optimum, boolean biasCorrect) {
        return results(optimum, biasCorrect, () -> (System.nanoTime() - began) / 1e9);
    }

    private Fit results(Optimum optimum, boolean biasCorrect, DoubleSupplier seconds) {
        return compiled.results(
                model,
                optimum,
                new Simulating(assessment, catalogue, compiled.values(optimum)),
                biasCorrect && optimum.failure().isEmpty() ? compiled.means(model.years(), optimum) : List.of(),
                Compiled.otherOptimum(optimum).stream().toList(),
                seconds);
    }
}
