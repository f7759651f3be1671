package sam.core.projection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.autodiff.Var;
import sam.core.internal.model.Field;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.TraitTable;
import sam.core.internal.model.Traits;
import sam.core.internal.model.YearState;

/**
 * The biology of the years beyond a model's own.
 *
 * @param stock the model's, with tables that reach those years
 */
record FutureBiology(StockModel model, Stock stock, Traits traits) {
    /** A random field as it is drawn, or a table where it has a value and its mean elsewhere. Drifts go on. */
    static FutureBiology of(StockModel model, Future future, BiFunction<Field, Integer, List<Var>> drawn) {
        Range over = future.averageYears();
        Range ages = model.stock().ages();
        Traits traits = model.traits().with((name, trait) -> {
            if (trait instanceof Field field) {
                List<List<Var>> byYear = future.years().toList().stream()
                        .map(year -> {
                            if (!field.years().contains(year)) {
                                throw new InputException("the projection needs the " + name + " in " + year
                                        + ", but its random field covers " + field.years());
                            }
                            return drawn.apply(field, year);
                        })
                        .toList();
                return new Continued(
                        name,
                        over,
                        (year, age) -> Optional.of(
                                byYear.get(year - future.years().first()).get(age - ages.first())));
            }
            return new Continued(
                    name,
                    over,
                    (year, age) -> trait.has(year, age) ? Optional.of(trait.at(year, age)) : mean(trait, over, age));
        });
        Stock stock = model.stock()
                .withTables(table -> Table.of(
                        future.years(),
                        ages,
                        (year, age) ->
                                Double.isFinite(table.get(year, age)) ? table.get(year, age) : table.mean(over, age)));
        Map<Trait, Table> given = future.assumed().tables();
        return given.isEmpty()
                ? new FutureBiology(model, stock, traits)
                : new FutureBiology(model, GivenTables.over(stock, given), GivenTables.over(traits, given));
    }

    /** The means of some years, in the year after the model's. */
    static FutureBiology steady(StockModel model, Range over) {
        Range ages = model.stock().ages();
        Traits traits = model.traits().settled(over).with((name, trait) -> {
            List<Optional<Var>> means =
                    ages.toList().stream().map(age -> mean(trait, over, age)).toList();
            return new Continued(name, over, (year, age) -> means.get(age - ages.first()));
        });
        Range next = Range.of(model.stock().years().last() + 1);
        return new FutureBiology(
                model,
                model.stock().withTables(table -> Table.of(next, ages, (year, age) -> table.mean(over, age))),
                traits);
    }

    /** A year with this biology, and with log F by fleet name and age. */
    YearState year(int year, Map<String, Map<Integer, Var>> logF, List<Var> logNumbers) {
        return model.processes().year(stock, traits, year, logF, logNumbers);
    }

    private static Optional<Var> mean(TraitTable trait, Range over, int age) {
        List<Var> values = over.toList().stream()
                .filter(year -> trait.has(year, age))
                .map(year -> trait.at(year, age))
                .toList();
        return values.isEmpty() ? Optional.empty() : Optional.of(Var.sum(values).dividedBy(values.size()));
    }

    private record Continued(String name, Range averageYears, BiFunction<Integer, Integer, Optional<Var>> value)
            implements TraitTable {
        @Override
        public boolean has(int year, int age) {
            return value.apply(year, age).isPresent();
        }

        @Override
        public Var at(int year, int age) {
            return value.apply(year, age)
                    .orElseThrow(() -> new InputException("there is no " + name + " for age " + age + " in " + year
                            + ", since there is none in the averageYears, " + averageYears));
        }
    }
}
