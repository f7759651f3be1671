package sam.core.internal.model;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.plugin.Catalogue;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Parameters;
import sam.core.internal.declare.Penalties;
import sam.core.internal.declare.Scope;
import sam.core.internal.declare.Sharing;
import sam.core.internal.law.Realiser;

/**
 * States one stock's model in two steps: its population at once, and its observations when it is finished. In between,
 * other stocks can build on it. This is the one place where the model's parts are wired together.
 */
public final class Statement {
    private final Warnings warnings = new Warnings();
    private final Coupling coupling;
    private final Stock stock;
    private final Injector parts;
    private final Range fbarAges;
    private final Traits traits;
    private final Population.History history;
    private final Predictions predictions;

    public Statement(Assessment assessment, Catalogue catalogue, Realiser realiser, Coupling coupling) {
        this.coupling = coupling;
        assessment.warnings().forEach(warnings::add);
        stock = coupling.guessed(Selection.of(assessment, warnings));
        parts = wire(stock, assessment.settings(), catalogue, realiser, coupling, warnings);
        fbarAges = FbarAges.of(stock, assessment.settings(), warnings);
        Spreads spreads = parts.getInstance(Spreads.class);
        traits = parts.getInstance(TraitSources.class).state();
        YearState.Frame frame = new YearState.Frame(
                stock, traits, stock.ages(), stock.catchYears(), stock.catchFleets(), fbarAges, spreads::plainSd);
        history = parts.getInstance(Population.class).state(frame);
        predictions = parts.getInstance(Predictions.class);
        predictions.begin(history.years());
    }

    private static Injector wire(
            Stock stock,
            ModelSettings settings,
            Catalogue catalogue,
            Realiser realiser,
            Coupling coupling,
            Warnings warnings) {
        return Guice.createInjector(binder -> {
            binder.requireExplicitBindings();
            binder.disableCircularProxies();
            binder.bind(Stock.class).toInstance(stock);
            binder.bind(ModelSettings.class).toInstance(settings);
            binder.bind(Catalogue.class).toProvider(() -> catalogue);
            binder.bind(Realiser.class).toProvider(() -> realiser);
            binder.bind(Coupling.class).toProvider(() -> coupling);
            binder.bind(Sharing.class).toProvider(coupling::sharing);
            binder.bind(Warnings.class).toInstance(warnings);
            Stream.of(
                            Parameters.class,
                            Penalties.class,
                            Curves.class,
                            Scope.class,
                            RoughStock.class,
                            TraitSources.class,
                            Fields.class,
                            Fishing.class,
                            Survival.class,
                            Population.class,
                            Predictions.class,
                            AgeCorrelations.class,
                            Spreads.class,
                            Observations.class,
                            Tags.class)
                    .forEach(part -> binder.bind(part).in(Singleton.class));
        });
    }

    public YearState year(int year) {
        return history.years().get(year - stock.years().first());
    }

    public FleetFishing fishing(Fleet fleet) {
        return parts.getInstance(Fishing.class).of(fleet);
    }

    public Parameters parameters() {
        return parts.getInstance(Parameters.class);
    }

    public Curves curves() {
        return parts.getInstance(Curves.class);
    }

    /** The ages of a fleet's table that are used. */
    public List<Integer> ages(Fleet fleet) {
        return predictions.ages(fleet);
    }

    /** What a fleet samples of this stock, before any catchability. */
    public Var abundance(Fleet fleet, int year, int age) {
        return predictions.abundance(fleet, year(year), age);
    }

    /** Whether a fleet is an index with no catchability, whose sd follows from this stock's catches. */
    public boolean isAbsolute(Fleet fleet) {
        return parts.getInstance(Observations.class).isAbsoluteIndex(fleet);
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
        return parts.getInstance(Observations.class)
                .state(sums, years, (year, age) -> abundance.apply(year.year(), age));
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
                observed.addAll(parts.getInstance(Observations.class)
                        .state(fleet, years, (year, age) -> predictions.abundance(fleet, year, age)));
            }
            fleets.add(years.size() == fleet.years().size() ? fleet : withoutSums(fleet));
        }
        observed.addAll(parts.getInstance(Tags.class).state(history.years()));
        parameters().checkRules();
        return new StockModel(
                stock.withFleets(fleets),
                fbarAges,
                traits,
                history.years(),
                history.processes(),
                parts.getInstance(Observations.class),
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
