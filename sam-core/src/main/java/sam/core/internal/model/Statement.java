package sam.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.plugin.Catalogue;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Parameters;
import sam.core.internal.declare.Penalties;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.Realiser;

/**
 * States one stock's model in two steps: its population at once, and its observations when it is finished. In between,
 * other stocks can build on it. This is the one place where the model's parts are wired together.
 */
public final class Statement {
    private final Warnings warnings = new Warnings();
    private final Coupling coupling;
    private final Stock stock;
    private final Parameters parameters;
    private final Curves curves;
    private final Fishing fishing;
    private final Observations observations;
    private final Tags tags;
    private final Range fbarAges;
    private final Traits traits;
    private final Population.History history;
    private final Predictions predictions;

    public Statement(Assessment assessment, Catalogue catalogue, Realiser realiser, Coupling coupling) {
        this.coupling = coupling;
        assessment.warnings().forEach(warnings::add);
        stock = coupling.guessed(Selection.of(assessment, warnings));
        ModelSettings settings = assessment.settings();
        fbarAges = FbarAges.of(stock, settings, warnings);
        parameters = new Parameters(realiser, settings, coupling.sharing());
        curves = new Curves(stock, catalogue, parameters, new Penalties(realiser, parameters));
        Scope scope = new Scope(stock, parameters, curves);
        RoughStock rough = new RoughStock(stock, settings);
        fishing = new Fishing(settings, catalogue, realiser, scope, rough, coupling);
        predictions = new Predictions(settings, catalogue, realiser, scope, parameters, curves, fishing);
        AgeCorrelations correlations = new AgeCorrelations(settings, scope, parameters, predictions);
        Spreads spreads =
                new Spreads(settings, catalogue, realiser, scope, parameters, predictions, correlations, warnings);
        observations = new Observations(
                settings,
                realiser,
                new ObservationModels(stock, settings, catalogue, parameters, predictions, spreads, warnings),
                predictions,
                spreads,
                rough);
        tags = new Tags(stock, realiser, parameters);

        traits = new TraitSources(stock, settings, new Fields(realiser, parameters, curves, warnings), realiser)
                .state(scope);
        YearState.Frame frame = new YearState.Frame(
                stock,
                traits,
                stock.ages(),
                stock.catchYears(),
                stock.catchFleets(),
                fbarAges,
                settings.get(ModelKeys.FBAR_BY_NUMBERS),
                spreads::plainSd);
        Survival survival = new Survival(stock, settings, realiser, scope, rough, coupling);
        history = new Population(settings, catalogue, realiser, scope, rough, fishing, survival, coupling).state(frame);
        predictions.begin(history.years());
    }

    public YearState year(int year) {
        return history.years().get(year - stock.years().first());
    }

    public FleetFishing fishing(Fleet fleet) {
        return fishing.of(fleet);
    }

    public Parameters parameters() {
        return parameters;
    }

    public Curves curves() {
        return curves;
    }

    /** The ages of a fleet's table that are used. */
    public List<Integer> ages(Fleet fleet) {
        return predictions.ages(fleet);
    }

    /** What a fleet samples of this stock, before any catchability. */
    public Var abundance(Fleet fleet, YearState year, int age) {
        return predictions.abundance(fleet, year, age);
    }

    /** Whether a fleet is an index with no catchability, whose sd follows from this stock's catches. */
    public boolean isAbsolute(Fleet fleet) {
        return observations.isAbsoluteIndex(fleet);
    }

    /**
     * States a fleet's sums over stocks, with the parameters that the fleet has in this stock.
     *
     * @param sums the fleet, with the sums as its observations
     * @param abundance what it samples of all stocks, by year and age
     */
    public List<Observed> observeSums(Fleet sums, BiFunction<Integer, Integer, Var> abundance) {
        // The formula takes its starts from the fleet that it first meets, which must be this stock's part.
        predictions.of(stock.fleet(sums.name()).orElseThrow());
        List<YearState> years = history.years().stream()
                .filter(year -> coupling.isSummed(sums, year.year()))
                .toList();
        return observations.state(sums, years, (year, age) -> abundance.apply(year.year(), age));
    }

    /** States the stock's own observations. */
    public StockModel finish() {
        List<Observed> observed = new ArrayList<>();
        List<Fleet> fleets = new ArrayList<>();
        for (Fleet fleet : stock.fleets()) {
            List<YearState> years = history.years().stream()
                    .filter(year -> fleet.years().contains(year.year()) && !coupling.isSummed(fleet, year.year()))
                    .toList();
            if (!years.isEmpty()) {
                observed.addAll(
                        observations.state(fleet, years, (year, age) -> predictions.abundance(fleet, year, age)));
            }
            fleets.add(years.size() == fleet.years().size() ? fleet : withoutSums(fleet));
        }
        observed.addAll(tags.state(history.years()));
        parameters().complete();
        return new StockModel(
                stock.withFleets(fleets),
                fbarAges,
                traits,
                history.years(),
                history.processes(),
                observations,
                tags,
                observed,
                parameters().all(),
                curves().all(),
                curves().penalised(),
                warnings.all());
    }

    /** The guesses are no data, so results must not show them. */
    private Fleet withoutSums(Fleet fleet) {
        return fleet.withObservations(Table.of(
                fleet.years(),
                fleet.ages(),
                (year, age) -> coupling.isSummed(fleet, year)
                        ? Double.NaN
                        : fleet.observations().get(year, age)));
    }
}
