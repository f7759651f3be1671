package sam.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import sam.api.result.ResultTable;

/** Some columns of a result's table, with headings and rounding for the screen. */
final class TableView {
    private final List<ResultTable.Row> rows;
    private final StringBuilder alignment = new StringBuilder();
    private final List<String> headings = new ArrayList<>();
    private final List<Function<ResultTable.Row, String>> cells = new ArrayList<>();

    TableView(List<ResultTable.Row> rows) {
        this.rows = rows;
    }

    /** Of the table's rows that pass a test. */
    TableView(ResultTable table, Predicate<ResultTable.Row> shown) {
        this(table.rows().stream().filter(shown).toList());
    }

    TableView text(String heading, String column) {
        return left(heading, row -> row.text(column));
    }

    /** With every digit that the table has. */
    TableView exact(String heading, String column) {
        return right(heading, row -> row.text(column).isEmpty() ? "-" : row.text(column));
    }

    TableView brief(String heading, String column) {
        return right(heading, row -> Numbers.brief(row.number(column)));
    }

    TableView fixed(String heading, String column, int decimals) {
        return right(heading, row -> Numbers.fixed(row.number(column), decimals));
    }

    TableView left(String heading, Function<ResultTable.Row, String> cell) {
        return add('l', heading, cell);
    }

    TableView right(String heading, Function<ResultTable.Row, String> cell) {
        return add('r', heading, cell);
    }

    List<String> lines() {
        TextTable table = new TextTable(alignment.toString(), headings.toArray(String[]::new));
        rows.forEach(
                row -> table.add(cells.stream().map(cell -> cell.apply(row)).toArray(String[]::new)));
        return table.lines();
    }

    private TableView add(char side, String heading, Function<ResultTable.Row, String> cell) {
        alignment.append(side);
        headings.add(heading);
        cells.add(cell);
        return this;
    }
}
