package sam.api.settings;

import static sam.api.settings.Numbers.WHOLE;
import static sam.api.settings.Types.require;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Table;

/** The type of a table of biology that a forecast is given: a file's name, or the values by year and then by age. */
final class FutureTables {
    private static final ValueType<Integer> YEAR = WHOLE.from(0).to(9999).called("a year");
    private static final ValueType<Integer> AGE = WHOLE.from(0).to(999).called("an age");

    private FutureTables() {}

    static ValueType<Table> of(Numbers<Double> values) {
        ValueType<Table> inline = Types.converted(
                Types.nonEmpty(
                        Types.mapOf(
                                YEAR,
                                Types.nonEmpty(Types.mapOf(AGE, Numbers.REAL), "a year needs a value, as in {1: 0.2}")),
                        "the table has no values"),
                FutureTables::table,
                FutureTables::cells);
        return Types.against(
                Types.checked(Types.either(inline, ValueType.Plain.TABLE_FILE), table -> check(table, values)),
                (table, scope) -> require(
                        scope.ages().contains(table.ages()),
                        "the table has the ages " + table.ages() + ", but the model's are " + scope.ages()));
    }

    private static void check(Table table, Numbers<Double> values) {
        cells(table)
                .forEach((year, row) -> row.forEach((age, value) ->
                        values.called("the value of age " + age + " in " + year).check(value)));
    }

    private static Table table(Map<Integer, Map<Integer, Double>> cells) {
        return Table.of(
                span(cells.keySet().stream()),
                span(cells.values().stream().flatMap(row -> row.keySet().stream())),
                (year, age) -> cells.getOrDefault(year, Map.of()).getOrDefault(age, Double.NaN));
    }

    private static Range span(Stream<Integer> values) {
        return values.map(Range::of).reduce(Range::span).orElseThrow();
    }

    private static Map<Integer, Map<Integer, Double>> cells(Table table) {
        Map<Integer, Map<Integer, Double>> cells = new TreeMap<>();
        for (int year : table.years()) {
            for (int age : table.ages()) {
                if (!Double.isNaN(table.get(year, age))) {
                    cells.computeIfAbsent(year, none -> new TreeMap<>()).put(age, table.get(year, age));
                }
            }
        }
        return cells;
    }
}
