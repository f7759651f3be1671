package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.FittedSum;
import sam.api.result.ModelResults;
import sam.api.result.ParameterEstimate;
import sam.api.result.SavedModel;
import sam.api.result.SimulatedModel;
import sam.api.result.YearMeans;
import sam.api.result.YearSummary;
import sam.autodiff.Optimum;
import sam.autodiff.Sampling;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.Innovations;
import sam.core.PosteriorDraws;
import sam.core.Predictive;
import sam.core.Sensitivity;
import sam.core.States;
import sam.core.internal.diagnose.Filtering;
import sam.core.internal.diagnose.Predicting;
import sam.core.internal.diagnose.ShiftedData;
import sam.core.internal.joint.Split;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.model.StockModel;
import sam.core.internal.sample.Fitted;
import sam.core.internal.sample.SampledModel;
import sam.multistock.result.CurveValue;
import sam.multistock.result.HaulShare;
import sam.multistock.result.StockCorrelation;
import sam.multistock.result.StockShare;

/** The results of a fit of one or more stocks, and the model that they came from. */
public final class ModelFit implements FittedModel {
    private final StatedModel stated;
    private final Optimum optimum;
    private final Restatement restatement;
    private final Map<String, Var> variables;
    private final Map<String, Fit> stocks = new LinkedHashMap<>();
    private final List<YearSummary> total;
    private final List<StockShare> shares;
    private final List<ParameterEstimate> parameters;
    private final List<CurveValue> curves;
    private final List<StockCorrelation> correlations;
    private final List<FittedSum> sums;
    private final List<HaulShare> hauls;
    private final List<String> warnings;
    private final List<String> remarks;
    private final Compiled compiled;
    private final @Nullable SampledModel posterior;

    ModelFit(
            StatedModel stated,
            Compiled compiled,
            Optimum optimum,
            Catalogue catalogue,
            boolean biasCorrect,
            double seconds,
            List<String> remarks) {
        this(stated, compiled, optimum, catalogue, biasCorrect, seconds, remarks, null);
    }

    private ModelFit(
            StatedModel stated,
            Compiled compiled,
            Optimum optimum,
            Catalogue catalogue,
            boolean biasCorrect,
            double seconds,
            List<String> remarks,
            @Nullable SampledModel posterior) {
        this.compiled = compiled;
        this.posterior = posterior;
        this.remarks = remarks;
        this.stated = stated;
        this.optimum = optimum;
        variables = compiled.variables();
        AssessmentModel model = stated.assessment();
        restatement = new Restatement(model, catalogue, compiled.values(optimum));
        SharedEstimates shared = new SharedEstimates(stated, new Limits(compiled.objective(), optimum));
        parameters = shared.parameters();
        List<String> general = new ArrayList<>(stated.warnings());
        general.addAll(remarks);
        general.addAll(Split.warnings(stated, optimum));
        Compiled.otherOptimum(optimum).ifPresent(general::add);
        List<String> all = new ArrayList<>(general);
        all.addAll(Limits.warnings(parameters));
        List<YearMeans> means = biasCorrect && optimum.failure().isEmpty()
                ? compiled.means(
                        stated.stocks().values().stream()
                                .flatMap(stock -> stock.years().stream())
                                .toList(),
                        optimum)
                : List.of();
        for (String name : model.stocks().keySet()) {
            int own = Math.min(means.size(), stated.stock(name).years().size());
            Fit fit = compiled.results(
                    this,
                    stated.stock(name),
                    optimum,
                    Objects.requireNonNull(model.stocks().get(name)),
                    List.copyOf(means.subList(0, own)),
                    general,
                    seconds);
            means = means.subList(own, means.size());
            stocks.put(name, fit);
            fit.warnings().stream()
                    .filter(warning -> !general.contains(warning))
                    .forEach(warning -> all.add(model.qualified(name, warning)));
        }
        Fit first = stocks.values().iterator().next();
        warnings = model.isJoint() ? List.copyOf(all) : first.warnings();
        total = model.isJoint() ? shared.total() : first.summary();
        shares = model.isJoint() ? shared.shares() : List.of();
        curves = shared.curves();
        correlations = shared.correlations();
        sums = shared.sums();
        hauls = shared.hauls();
    }

    /** The model behind a fit that the framework made. */
    public static ModelFit of(ModelResults fit) {
        return of(fit.first());
    }

    /** The model that a stock was fitted in, whatever other stocks it has. */
    public static ModelFit of(Fit fit) {
        return StockFit.of(fit).whole();
    }

    public StatedModel stated() {
        return stated;
    }

    /** The parameters and latent variables, by name. */
    public Map<String, Var> variables() {
        return variables;
    }

    public Restatement restatement() {
        return restatement;
    }

    /** Reads the optimum. A new expression extends the model's graph, so one thread does this at a time. */
    public <T> T read(Function<Optimum, T> reading) {
        synchronized (optimum) {
            return reading.apply(optimum);
        }
    }

    @Override
    public AssessmentModel model() {
        return stated.assessment();
    }

    @Override
    public Map<String, Fit> stocks() {
        return Collections.unmodifiableMap(stocks);
    }

    @Override
    public OptionalDouble aic() {
        return stated.penalised() ? OptionalDouble.empty() : OptionalDouble.of(2 * objective() + 2 * parameterCount());
    }

    @Override
    public List<YearSummary> total() {
        return total;
    }

    @Override
    public Map<Integer, Estimate> totalExploitation() {
        return exploitation(stated.stocks().values());
    }

    Map<Integer, Estimate> exploitation(Collection<StockModel> of) {
        return read(at -> new Limits(compiled.objective(), at).exploitation(of));
    }

    @Override
    public List<StockShare> shares() {
        return shares;
    }

    @Override
    public List<ParameterEstimate> parameters() {
        return parameters;
    }

    @Override
    public List<CurveValue> curves() {
        return curves;
    }

    @Override
    public List<StockCorrelation> correlations() {
        return correlations;
    }

    @Override
    public List<FittedSum> sums() {
        return sums;
    }

    @Override
    public List<HaulShare> hauls() {
        return hauls;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public SavedModel save() {
        if (posterior != null) {
            throw new InputException("a fit that draws from its posterior cannot be saved, or sent to a cluster");
        }
        return new SavedModel(model(), read(Optimum::save), !first().means().isEmpty(), effort().seconds());
    }

    @Override
    public SimulatedModel simulate(boolean keepStates, RandomGenerator random) {
        return restatement.run(!keepStates, random);
    }

    @Override
    public Map<String, Draw> draw(RandomGenerator random) {
        return read(at -> {
            ToDoubleFunction<Var> values = drawn(random);
            Map<String, Draw> draws = new LinkedHashMap<>();
            stated.stocks().forEach((name, stock) -> draws.put(name, stock.read(values)));
            return draws;
        });
    }

    /** The draws that stand in for the normal approximation, if there are any. */
    public Optional<SampledModel> posterior() {
        return Optional.ofNullable(posterior);
    }

    /** The values of expressions in one draw of all parameters and states. Call it within {@link #read}. */
    public ToDoubleFunction<Var> drawn(RandomGenerator random) {
        return posterior == null ? optimum.draw(random) : optimum.at(posterior.pick(random, variables));
    }

    @Override
    public PosteriorDraws sample(Sampling sampling, int threads, IntConsumer progress) {
        Catalogue catalogue = restatement.catalogue();
        SampledModel sampled = read(at -> SampledModel.prepare(
                        new Fitted(stated, compiled.objective(), at, variables), catalogue, threads))
                .sample(sampling, threads, progress);
        boolean means = !first().means().isEmpty();
        return new DrawnFit(
                read(at -> new ModelFit(stated, compiled, at, catalogue, means, effort().seconds(), remarks, sampled)),
                sampled);
    }

    @Override
    public double[] logRatios(int count, boolean parameters, long seed) {
        return read(at -> at.sampler().logRatios(count, parameters, seed));
    }

    @Override
    public double[][] covariance(Function<States, List<Var>> quantities) {
        return read(at -> at.covariance(quantities.apply(stated)));
    }

    @Override
    public double[] values(Function<States, List<Var>> quantities) {
        return read(
                at -> quantities.apply(stated).stream().mapToDouble(at::value).toArray());
    }

    @Override
    public double[] sds(Function<States, List<Var>> quantities) {
        return read(at -> quantities.apply(stated).stream().mapToDouble(at::sd).toArray());
    }

    @Override
    public Map<Integer, Predictive> predict(String stock, String fleet, int year, Map<Integer, Double> observed) {
        return read(at -> Predicting.of(
                stated.cells(stock, fleet, year),
                observed,
                at::value,
                at::sd,
                () -> restatement.restate().cells(stock, fleet, year)));
    }

    @Override
    public int lastDataYear(String stock, Fleet fleet) {
        return stated.stock(stock).lastDataYear(fleet);
    }

    @Override
    public int fishingStates() {
        return stated.stocks().values().stream()
                .flatMap(own -> own.stock().catchFleets().stream()
                        .map(fleet -> own.processes()
                                .fishingStates(fleet, own.stock().years().first())))
                .mapToInt(List::size)
                .sum();
    }

    @Override
    public Innovations innovations() {
        return new Filtering(
                stated,
                restatement.catalogue(),
                restatement.values(),
                random -> read(at -> {
                    ToDoubleFunction<Var> draw = at.draw(random);
                    return variables.entrySet().stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, each -> draw.applyAsDouble(each.getValue())));
                }));
    }

    @Override
    public Sensitivity sensitivity() {
        List<String> free = new ArrayList<>(free(parameters).toList());
        stocks.forEach((name, own) -> free(own.parameters()).forEach(each -> free.add(model().qualified(name, each))));
        free.retainAll(variables.keySet());
        double[][] covariance = covariance(states -> free.stream()
                .map(name -> Objects.requireNonNull(variables.get(name)))
                .toList());
        return new ShiftedData(model(), restatement.catalogue(), restatement.values(), free, covariance);
    }

    private static Stream<String> free(List<ParameterEstimate> parameters) {
        return parameters.stream()
                .filter(each -> each.status() == ParameterEstimate.Status.ESTIMATED && !Double.isNaN(each.workingSd()))
                .map(ParameterEstimate::name);
    }

    @Override
    public String toString() {
        return "fit of " + stocks.keySet() + ": " + failure().orElse("objective " + objective());
    }
}
