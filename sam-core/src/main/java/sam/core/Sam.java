package sam.core;

import com.google.inject.Module;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.plugin.Catalogue;
import sam.api.result.FieldFit;
import sam.api.result.Fit;
import sam.api.result.ModelOutline;
import sam.api.result.SavedFit;
import sam.api.result.SavedModel;
import sam.api.result.SimulatedModel;
import sam.api.result.Simulation;
import sam.api.settings.RandomField;
import sam.autodiff.Var;
import sam.core.internal.CompositionRoot;
import sam.core.internal.fit.Fallbacks;
import sam.core.internal.fit.FieldFitter;
import sam.core.internal.fit.Fitter;
import sam.core.internal.fit.ImportedStart;
import sam.core.internal.fit.PlainSurveys;
import sam.core.internal.fit.Restatement;
import sam.core.internal.joint.StatedModel;
import sam.multistock.result.JointOutline;

/** Fits assessments with the components that it finds. Immutable, and safe to share between threads. */
public final class Sam {
    private final Catalogue catalogue;
    private final int threads;
    private final boolean biasCorrect;
    private final boolean customised;

    private Sam(Optional<Path> pluginsFolder, Module... modules) {
        this(
                CompositionRoot.catalogue(Sam.class.getClassLoader(), pluginsFolder, List.of(modules)),
                Runtime.getRuntime().availableProcessors(),
                false,
                modules.length > 0);
    }

    private Sam(Catalogue catalogue, int threads, boolean biasCorrect, boolean customised) {
        this.biasCorrect = biasCorrect;
        this.catalogue = catalogue;
        this.threads = threads;
        this.customised = customised;
    }

    /** Finds the components on the class path. Fits use all cores. */
    public static Sam create() {
        return createWith();
    }

    /**
     * Finds the components on the class path and in the jars of a folder. Their code is run, so it must be trusted.
     *
     * @throws InputException if the folder is missing, or a jar or a component in it cannot be used
     */
    public static Sam create(Path pluginsFolder) {
        return createWith(pluginsFolder);
    }

    /** As {@link #create()}, with Guice modules that add bindings or override those that are found; see {@link Components}. */
    public static Sam createWith(Module... modules) {
        return new Sam(Optional.empty(), modules);
    }

    /** As {@link #create(Path)}, with such modules. */
    public static Sam createWith(Path pluginsFolder, Module... modules) {
        return new Sam(Optional.of(pluginsFolder), modules);
    }

    /** Whether it was created with modules, whose bindings no other process can find. */
    public boolean isCustomised() {
        return customised;
    }

    /** Limits the threads of one fit. The results are the same for any number. */
    public Sam withThreads(int threads) {
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1, not " + threads);
        }
        return new Sam(catalogue, threads, biasCorrect, customised);
    }

    /** Whether a fit also finds {@link Fit#means}. By default it does not. */
    public Sam withBiasCorrection(boolean biasCorrect) {
        return new Sam(catalogue, threads, biasCorrect, customised);
    }

    public int threads() {
        return threads;
    }

    /** Whether a fit also finds {@link Fit#means}. */
    public boolean correctsBias() {
        return biasCorrect;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /**
     * Builds the model without fitting it, which checks the settings against the data.
     *
     * @throws InputException if they do not make a model
     */
    public ModelOutline outline(Assessment assessment) {
        return outline(AssessmentModel.of(assessment))
                .stocks()
                .values()
                .iterator()
                .next();
    }

    /** The same for one or more stocks. */
    public JointOutline outline(AssessmentModel model) {
        return new Fitter(model, options()).outline();
    }

    /** This model without the rules for parameters that it does not have, as when data were taken away. */
    public AssessmentModel withRulesThatApply(AssessmentModel model) {
        return StatedModel.withRulesThatApply(model, catalogue);
    }

    /**
     * Fits the model from its imported fit, or else from starts taken from the data. A fit that does not converge is returned too, and says why.
     * Where the oldest ages are unseen in the first year, or there are only two ages, a failure is tried again with other
     * settings. The fit then warns of that, and its {@link Fit#assessment} has them.
     *
     * @throws InputException if the settings and the data do not make a model
     */
    public Fit fit(Assessment assessment) {
        return fit(AssessmentModel.of(assessment)).first();
    }

    /** The same for one or more stocks. It also refuses two summed stocks that nothing in the data tells apart. */
    public FittedModel fit(AssessmentModel model) {
        FittedModel fit = Fallbacks.after(
                new Fitter(PlainSurveys.unchecked(model), options()).fit(),
                catalogue(),
                changed -> new Fitter(changed, options()).fit());
        return PlainSurveys.check(
                fit,
                plain -> new Fitter(
                                withRulesThatApply(plain),
                                withBiasCorrection(false).options())
                        .fit(),
                this::restore);
    }

    /**
     * The assessment in a form that gives the same fit without its {@link Assessment#imported} one, which no YAML file
     * holds. It is fitted to find out, and gets starts for its parameters only if it needs them.
     */
    public Assessment withoutImported(Assessment assessment) {
        return ImportedStart.replace(assessment, this::fit);
    }

    /** Fits from starts that are each moved by the next shift, on the working scale. A failure is not tried again. */
    public FittedModel fitDisplaced(AssessmentModel model, DoubleSupplier shifts) {
        return new Fitter(model, options()).fitDisplaced(shifts);
    }

    /**
     * Brings a fit back without a search. It has {@link Fit#means} if it had them, or if they are asked for now.
     *
     * @throws InputException if it is not a fit of the model as it is built now, as after a change to a plugin's formula.
     *     The saved assessment can then be given to {@link #fit}
     */
    public Fit restore(SavedFit saved) {
        return restore(SavedModel.of(saved)).first();
    }

    /** The same for one or more stocks. */
    public FittedModel restore(SavedModel saved) {
        return new Fitter(saved.model(), options()).restore(saved);
    }

    /**
     * Simulates states and data without a fit. Parameters take the values that the settings fix or start them at, and
     * otherwise their default starts. The data give the first year's states, and which cells are observed.
     */
    public Simulation simulate(Assessment assessment, RandomGenerator random) {
        return simulate(AssessmentModel.of(assessment), random).first();
    }

    /** The same for one or more stocks. */
    public SimulatedModel simulate(AssessmentModel model, RandomGenerator random) {
        return new Restatement(model, catalogue, Map.of()).run(true, random);
    }

    /**
     * Fits changed data or settings, starting from an earlier fit wherever the two models share a parameter or a state.
     * If that does not converge, it starts again as {@link #fit} does, but keeps the settings if the observations are
     * those of the earlier fit, so that the objectives can be compared. The earlier fit is not changed.
     *
     * @throws InputException if the settings and the data do not make a model
     */
    public Fit refit(Fit parent, Assessment changed) {
        return refit(FittedModel.alone(parent), AssessmentModel.of(changed)).first();
    }

    /** The same for one or more stocks. */
    public FittedModel refit(FittedModel parent, AssessmentModel changed) {
        FittedModel fit = new Fitter(changed, options()).refit(parent);
        return parent.converged() && Fallbacks.haveSameData(parent.model(), changed)
                ? fit
                : Fallbacks.after(fit, catalogue(), other -> new Fitter(other, options()).fit());
    }

    /** Refits with one more observation, of a derived quantity, which is normal about it with this sd. */
    public FittedModel refitObserving(FittedModel parent, Function<States, Var> quantity, double observed, double sd) {
        return new Fitter(
                        parent.model(),
                        options(),
                        (model, density) -> density.addNormal(
                                quantity.apply(model).minus(observed).dividedBy(sd), Var.of(Math.log(sd))))
                .refit(parent);
    }

    /**
     * Fits a random field to one table alone, which smooths it, fills its gaps and predicts ten more years.
     *
     * @param table NaN stands for a missing value, as does a weight or a mortality of zero
     * @throws InputException if the settings and the table do not make a field
     */
    public FieldFit fitField(Trait trait, Table table, RandomField settings) {
        return FieldFitter.fit(trait, table, settings, catalogue, threads);
    }

    private Fitter.Options options() {
        return new Fitter.Options(catalogue, threads, biasCorrect);
    }
}
