package sam.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.data.Biology;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.ParameterRule;
import sam.api.settings.Prior;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.internal.StockGroup;

/** What a {@link Profile} holds at a value, while all else is fitted again. */
interface ProfileConstraint {
    FittedModel at(double value, FittedModel fit, Sam sam);

    /** A parameter of one stock, or else one that belongs to no single stock. */
    record Parameter(Optional<String> stock, String name) implements ProfileConstraint {
        @Override
        public FittedModel at(double value, FittedModel fit, Sam sam) {
            AssessmentModel model = fit.model();
            Prior prior = rules(model).stream()
                    .filter(rule -> rule.name().equals(name))
                    .findFirst()
                    .map(ParameterRule::prior)
                    .orElse(null);
            List<ParameterRule> rules = Stream.concat(
                            rules(model).stream().filter(rule -> !rule.name().equals(name)),
                            Stream.of(new ParameterRule(name, value, null, null, null, prior, "")))
                    .toList();
            return sam.refit(
                    fit,
                    stock.isEmpty()
                            ? model.toBuilder().parameterRules(rules).build()
                            : model.withEach((each, own) -> each.equals(stock.get())
                                    ? new Assessment(
                                            own.stock(),
                                            own.settings().toBuilder()
                                                    .parameterRules(rules)
                                                    .build())
                                    : own));
        }

        /** The rules among which its own would be. */
        List<ParameterRule> rules(AssessmentModel model) {
            return stock.map(model.stocks()::get)
                    .map(own -> own.settings().parameterRules())
                    .orElse(model.parameterRules());
        }
    }

    /** A multiplier on every stock's natural mortality. */
    record Mortality() implements ProfileConstraint {
        @Override
        public FittedModel at(double value, FittedModel fit, Sam sam) {
            return sam.refit(fit, fit.model().withEach((name, own) -> {
                Stock stock = own.stock();
                Biology biology = stock.biology();
                Table given = biology.naturalMortality();
                Table scaled =
                        new Table(given.years(), given.ages(), given.values().times(value));
                Biology changed =
                        new Biology(scaled, biology.stockWeight(), biology.maturity(), biology.mBeforeSpawning());
                return new Assessment(
                        new Stock(stock.name(), stock.fleets(), changed, stock.tags(), stock.covariates()),
                        own.settings());
            }));
        }
    }

    /** The last year's SSB of all the stocks, by an observation of its log with this sd. */
    record Ssb(double sd) implements ProfileConstraint {
        @Override
        public FittedModel at(double value, FittedModel fit, Sam sam) {
            StockGroup all = StockGroup.of(fit).whole();
            return sam.refitObserving(
                    fit,
                    states -> all.of(Quantity.SSB, states, all.years().last()).log(),
                    Math.log(value),
                    sd);
        }
    }
}
