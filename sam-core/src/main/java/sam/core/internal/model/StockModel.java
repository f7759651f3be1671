package sam.core.internal.model;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.plugin.Catalogue;
import sam.api.result.Draw;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Parameters;
import sam.core.internal.declare.Penalties;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.Realiser;

/**
 * A model once it is stated, with the expressions that results are read from.
 *
 * @param stock the part of the data that is used
 * @param observed fleet by fleet, and then the tags
 */
public record StockModel(
        Stock stock,
        Range fbarAges,
        Traits traits,
        List<YearState> years,
        Processes processes,
        Observations observations,
        List<Observed> observed,
        List<Parameters.Declared> parameters,
        List<Curves.Curve> curves,
        List<Penalties.Penalised> penalised,
        List<String> warnings) {
    /** States the model of an assessment to a realiser. This is the one place where its parts are wired together. */
    public static StockModel state(Assessment assessment, Catalogue catalogue, Realiser realiser) {
        Warnings warnings = new Warnings();
        assessment.warnings().forEach(warnings::add);
        Stock stock = Selection.of(assessment, warnings);
        Injector injector = Guice.createInjector(binder -> {
            binder.requireExplicitBindings();
            binder.disableCircularProxies();
            binder.bind(Stock.class).toInstance(stock);
            binder.bind(ModelSettings.class).toInstance(assessment.settings());
            binder.bind(Catalogue.class).toProvider(() -> catalogue);
            binder.bind(Realiser.class).toProvider(() -> realiser);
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
        Range fbarAges = FbarAges.of(stock, assessment.settings(), warnings);
        Spreads spreads = injector.getInstance(Spreads.class);
        Traits traits = injector.getInstance(TraitSources.class).state();
        YearState.Frame frame = new YearState.Frame(
                stock, traits, stock.ages(), stock.catchYears(), stock.catchFleets(), fbarAges, spreads::plainSd);
        Population.History history = injector.getInstance(Population.class).state(frame);
        List<YearState> years = history.years();

        injector.getInstance(Predictions.class).begin(years);
        Observations observations = injector.getInstance(Observations.class);
        List<Observed> observed = new ArrayList<>();
        stock.fleets().forEach(fleet -> observed.addAll(observations.state(fleet, years)));
        observed.addAll(injector.getInstance(Tags.class).state(years));

        Parameters parameters = injector.getInstance(Parameters.class);
        parameters.checkRules();
        return new StockModel(
                stock,
                fbarAges,
                traits,
                years,
                history.processes(),
                observations,
                observed,
                parameters.all(),
                injector.getInstance(Curves.class).all(),
                injector.getInstance(Penalties.class).all(),
                warnings.all());
    }

    /** The parameters and states, given the value of each expression. */
    public Draw read(ToDoubleFunction<Var> value) {
        Map<String, Double> named = new LinkedHashMap<>();
        parameters.forEach(each -> named.put(
                each.name(),
                each.scale()
                        .toNatural(Var.of(value.applyAsDouble(each.working())))
                        .value()));
        int first = stock.years().first();
        return new Draw(
                named,
                Table.of(
                        stock.years(),
                        stock.ages(),
                        (year, age) -> Math.exp(
                                value.applyAsDouble(years.get(year - first).logNumbers(age)))),
                Table.of(
                        stock.years(),
                        stock.ages(),
                        (year, age) ->
                                value.applyAsDouble(years.get(year - first).fishingMortality(age))),
                years.stream().map(YearState::ssb).toList().stream()
                        .map(value::applyAsDouble)
                        .toList());
    }
}
