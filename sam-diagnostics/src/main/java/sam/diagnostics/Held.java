package sam.diagnostics;

import java.util.List;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.data.Biology;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.core.FittedModel;
import sam.core.Sam;

/** What a {@link Profile} holds at a value, while all else is fitted again. */
interface Held {
    Fit at(double value, Fit fit, Sam sam);

    /** A parameter, by its name in the results. */
    record Parameter(String name) implements Held {
        @Override
        public Fit at(double value, Fit fit, Sam sam) {
            ModelSettings settings = fit.assessment().settings();
            List<ParameterRule> rules = Stream.concat(
                            settings.parameterRules().stream()
                                    .filter(rule -> !rule.name().equals(name)),
                            Stream.of(ParameterRule.fixed(name, value)))
                    .toList();
            return sam.refit(
                    fit,
                    new Assessment(
                            fit.assessment().stock(),
                            settings.toBuilder().parameterRules(rules).build()));
        }
    }

    /** A multiplier on natural mortality. */
    record Mortality() implements Held {
        @Override
        public Fit at(double value, Fit fit, Sam sam) {
            Stock stock = fit.assessment().stock();
            Biology biology = stock.biology();
            Table given = biology.naturalMortality();
            Table scaled = new Table(given.years(), given.ages(), given.values().times(value));
            Biology changed = new Biology(scaled, biology.stockWeight(), biology.maturity(), biology.mBeforeSpawning());
            return sam.refit(
                    fit,
                    new Assessment(
                            new Stock(stock.name(), stock.fleets(), changed, stock.tags(), stock.covariates()),
                            fit.assessment().settings()));
        }
    }

    /** The last year's SSB, by an observation of its log with this sd. */
    record Ssb(double sd) implements Held {
        @Override
        public Fit at(double value, Fit fit, Sam sam) {
            FittedModel whole = FittedModel.alone(fit);
            return sam.refitObserving(
                            whole,
                            states -> states.year(
                                            whole.model().name(),
                                            fit.stock().years().last())
                                    .ssb()
                                    .log(),
                            Math.log(value),
                            sd)
                    .first();
        }
    }
}
