package sam.mse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.data.Biology;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.FieldValue;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.settings.MseSettings;
import sam.api.settings.ParameterRule;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.projection.Draws;
import sam.core.projection.Dynamics;
import sam.core.projection.Future;
import sam.core.projection.Projection;
import sam.core.projection.RandomStreams;

/** The fit that true stocks are drawn from, with the departures that the settings ask for. */
final class OperatingModel {
    private static final int MOST_DRAWS = 1000;

    private final FittedModel fit;
    private final Map<String, TrueStock.Truth> stocks = new LinkedHashMap<>();
    private final Mixing mixing;
    private final Dynamics estimated;

    /** Takes each stock's settings, in the model's order. */
    OperatingModel(FittedModel fit, List<MseSettings> settings) {
        this.fit = fit;
        AssessmentModel departed = fit.model().withEach((name, given) -> {
            MseSettings own = settings.get(stocks.size());
            Continuation continuation = new Continuation(fit.stock(name), own);
            checkFields(fit.stock(name), continuation, own);
            stocks.put(name, new TrueStock.Truth(continuation, own));
            return withMortality(continuation, own.naturalMortalityFactor());
        });
        mixing = new Mixing(
                fit.model(),
                stocks.values().stream().map(TrueStock.Truth::model).toList());
        estimated = Dynamics.of(fit).with(mixing.continued(departed));
    }

    Mixing mixing() {
        return mixing;
    }

    /** A true stock's fields are those of its draw from the fit, which reach only so far. */
    private static void checkFields(Fit fit, Continuation continuation, MseSettings settings) {
        if (fit.fields().isEmpty()) {
            return;
        }
        int reach = fit.fields().stream()
                .collect(Collectors.toMap(value -> List.of(value.trait(), value.fleet()), FieldValue::year, Math::max))
                .values()
                .stream()
                .min(Integer::compare)
                .orElseThrow();
        if (continuation.lastYear() > reach) {
            throw new InputException("the operating model's random fields of biology end in " + reach
                    + ", but the last quota is for " + continuation.lastYear()
                    + ". Lower mse.years, or give an operating model whose biology is tables");
        }
        if (settings.naturalMortalityFactor() != 1
                && fit.assessment().settings().naturalMortalityField().isPresent()) {
            throw new InputException(
                    "naturalMortalityFactor needs an operating model whose M is a table, and not a random field");
        }
    }

    private static Assessment withMortality(Continuation continuation, double factor) {
        Stock stock = continuation.assessment().stock();
        Biology old = stock.biology();
        Table m = old.naturalMortality();
        Table changed = Table.of(
                m.years(),
                m.ages(),
                (year, age) -> m.get(year, age) * (year > continuation.lastCatchYear() ? factor : 1));
        Biology biology = new Biology(changed, old.stockWeight(), old.maturity(), old.mBeforeSpawning());
        return new Assessment(
                new Stock(stock.name(), stock.fleets(), biology, stock.tags(), stock.covariates()),
                continuation.assessment().settings());
    }

    /** One replicate's true stocks, which may draw their parameters and states, and their process errors. */
    List<TrueStock> trueStocks(boolean startError, boolean processError, RandomStreams streams) {
        Dynamics dynamics = startError ? draw(streams.stream("start", 0)) : estimated;
        Map<String, Future> futures = new LinkedHashMap<>();
        stocks.forEach((name, truth) -> futures.put(name, truth.future()));
        List<Projection> projections = Projection.of(
                dynamics, futures, processError ? new Draws(streams, 1, Draws.Errors.PROCESS) : Draws.NO_ERRORS);
        Map<String, TrueStock> all = new LinkedHashMap<>();
        stocks.forEach((name, truth) -> all.put(
                name,
                new TrueStock(projections.get(all.size()), truth, streams.branch("fishery", all.size()), fleet -> {
                    Map<String, TrueStock> summed = new LinkedHashMap<>(all);
                    summed.keySet().retainAll(mixing.summed(name, fleet));
                    return summed;
                })));
        return List.copyOf(all.values());
    }

    /** What the user should know of one true stock, by its place. */
    List<String> warnings(int place, boolean drawn) {
        String name = List.copyOf(stocks.keySet()).get(place);
        List<String> warnings = new ArrayList<>(Caveats.ofRecruitment(estimated, name, continuation(place)).stream()
                .toList());
        mixing.warning(place).ifPresent(warnings::add);
        if (drawn) {
            Caveats.ofDraws(fit.stock(name), estimated.processParameters(name)).ifPresent(warnings::add);
        }
        return warnings;
    }

    /** Draws the parameters and states until the bounds that the user set are kept. */
    Dynamics draw(RandomGenerator random) {
        for (int tried = 0; tried < MOST_DRAWS; tried++) {
            Dynamics draw = estimated.draw(random);
            if (keeps(draw, fit.parameters(), fit.model().parameterRules(), UnaryOperator.identity())
                    && stocks.keySet().stream()
                            .allMatch(name -> keeps(
                                    draw,
                                    fit.stock(name).parameters(),
                                    fit.stock(name).assessment().settings().parameterRules(),
                                    own -> fit.model().qualified(name, own)))) {
                return draw;
            }
        }
        throw new InputException(
                "none of " + MOST_DRAWS
                        + " draws from the operating model's fit kept to the bounds of its parameters. Fix those with narrow bounds");
    }

    private static boolean keeps(
            Dynamics draw,
            List<ParameterEstimate> parameters,
            List<ParameterRule> rules,
            UnaryOperator<String> qualified) {
        return rules.stream()
                .allMatch(rule -> parameters.stream()
                        .filter(each ->
                                each.name().equals(rule.name()) && each.status() == ParameterEstimate.Status.ESTIMATED)
                        .mapToDouble(each -> each.scale()
                                .toNatural(Var.of(draw.working(qualified.apply(each.name()))
                                        .orElseThrow()))
                                .value())
                        .allMatch(value -> (rule.lower() == null || value >= rule.lower())
                                && (rule.upper() == null || value <= rule.upper())));
    }

    private Continuation continuation(int place) {
        return List.copyOf(stocks.values()).get(place).model();
    }

    /** Refuses an assessment of one stock, by its place, whose data this model cannot simulate. */
    void checkServes(int place, Continuation assessed, Sampling sampling) {
        Continuation continuation = continuation(place);
        Assessment assessment = continuation.assessment();
        Stock own = assessment.stock();
        Stock other = assessed.assessment().stock();
        same("ages", own.ages(), other.ages());
        same(
                "ages of Fbar",
                assessment.settings().fbar().orElseThrow(),
                assessed.assessment().settings().fbar().orElseThrow());
        same("last year of catches", continuation.lastCatchYear(), assessed.lastCatchYear());
        for (Sampling.Plan plan : sampling.plans()) {
            Fleet wanted = plan.fleet();
            Fleet found = own.fleets().stream()
                    .filter(fleet -> fleet.name().equals(wanted.name()) && fleet.kind() == wanted.kind())
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "the operating model has no fleet like " + wanted + ", so it cannot simulate its data"));
            same("ages of " + wanted, found.ages(), wanted.ages());
            for (int age : plan.ages()) {
                if (Continuation.lastObserved(found, age) == 0) {
                    throw new InputException("the operating model was fitted to no data of " + wanted
                            + (age == Fleet.NO_AGE ? "" : " at age " + age) + ", so it cannot simulate them");
                }
            }
        }
    }

    private static void same(String what, Object own, Object assessed) {
        if (!own.equals(assessed)) {
            throw new InputException("the operating model and the assessment must have the same " + what + ", but have "
                    + own + " and " + assessed);
        }
    }
}
