package sam.io.internal.data.headed;

/** The columns {@code time} and {@code effort}, which a headed table of surveys may have. */
final class SurveyColumns {
    private final HeadedTable table;
    private final int time;
    private final int effort;

    SurveyColumns(HeadedTable table) {
        this.table = table;
        this.time = table.optionalColumn("time");
        this.effort = table.optionalColumn("effort");
    }

    boolean includes(int column) {
        return column == time || column == effort;
    }

    /** Adds a cell to the series. It is divided by the row's effort if that is asked for and the table has one. */
    void add(Series series, HeadedTable.Row row, int year, int age, int column, boolean perEffort) {
        double value = table.number(row, column);
        if (effort >= 0 && perEffort && value > 0) {
            value /= table.number(row, effort);
            if (!(value > 0) || Double.isInfinite(value)) {
                throw table.error(row, "the row has values, so it needs an effort above 0");
            }
        }
        series.add(year, age, value, row.line());
        if (time >= 0) {
            series.time(table.number(row, time), row.line());
        }
    }
}
