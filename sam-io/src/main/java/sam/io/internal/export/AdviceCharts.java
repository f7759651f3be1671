package sam.io.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.result.ResultTable;
import sam.io.internal.office.Chart;
import sam.io.internal.office.Chart.Dash;
import sam.io.internal.office.Chart.Limits;
import sam.io.internal.office.Grid;
import sam.io.internal.office.Grid.Cell;
import sam.io.internal.office.Grid.Column;
import sam.io.internal.office.WordDocument;

/** The figures of an advice sheet, from its tables. */
final class AdviceCharts {
    static final String REPORTED = "Reported catch";

    private static final String BLUE = "0072B2";
    private static final String PALE = "BFDCEC";
    private static final String RED = "D55E00";
    private static final List<String> PENS = List.of("009E73", "E69F00", "000000", "CC79A7", BLUE, RED);
    private static final List<Dash> DASHES = List.of(Dash.DASHED, Dash.DOTTED, Dash.MIXED);
    private static final List<String> WEIGHTS = List.of("tonnes", "thousand tonnes", "million tonnes");
    private static final List<String> NUMBERS = List.of("thousands", "millions", "billions");

    private final Grid summary;
    private final Grid points;
    private final boolean hasUnits;
    private final int assessed;

    /** The amounts are in tonnes and thousands if there are units. */
    AdviceCharts(Grid summary, Grid points, boolean hasUnits) {
        this.summary = summary;
        this.points = points;
        this.hasUnits = hasUnits;
        assessed = summary.column("Source").cells().lastIndexOf(Cell.of("assessment")) + 1;
    }

    Chart catches(Cell advised) {
        Scale scale = scale("Modelled catch", WEIGHTS);
        int last = summary.rows() - 1;
        IntPredicate whole =
                i -> !summary.column(REPORTED).cells().get(i).text().endsWith("*");
        return chart("Catch", scale)
                .bars(scale.part("Reported", REPORTED, whole), "7FB8D8", Optional.empty())
                .bars(scale.part("Reported, without some ages", REPORTED, whole.negate()), PALE, Optional.empty())
                .bars(
                        Column.of("Advised", last + 1, i -> i == last ? scale.of(advised) : Cell.EMPTY),
                        RED,
                        Optional.empty())
                .line(scale.part("Modelled", "Modelled catch", i -> true), BLUE, Dash.SOLID, Optional.empty());
    }

    Chart recruitment(int age) {
        Scale scale = scale("Recruitment", NUMBERS);
        Optional<Limits> limits = Optional.of(scale.limits("Recruitment"));
        return chart("Recruitment at age " + age, scale)
                .bars(scale.part("Estimated", "Recruitment", i -> i < assessed), "7FB8D8", limits)
                .bars(scale.part("Assumed", "Recruitment", i -> i >= assessed), RED, limits);
    }

    Chart fishing(String title) {
        int fished = (int)
                summary.column("F").cells().stream().filter(Cell::isNumber).count();
        return withLimits(title, "F", new Scale(1, "per year", fished), List.of("FMSY", "Fpa", "Flim"));
    }

    Chart ssb() {
        return withLimits("SSB", "SSB", scale("SSB", WEIGHTS), List.of("MSY Btrigger", "Bpa", "Blim"));
    }

    /** A chart for each quantity of the ratios at age, with a line for each year. */
    static List<Chart> ratios(ResultTable table) {
        List<Chart> charts = new ArrayList<>();
        by("quantity", table.rows()).forEach((quantity, rows) -> {
            List<Double> ages =
                    rows.stream().map(row -> row.number("age")).distinct().toList();
            Chart chart = new Chart(
                    quantity.substring(0, 1).toUpperCase(Locale.ROOT) + quantity.substring(1) + " by age",
                    "ratio to last year's",
                    Column.of("Age", ages.size(), i -> new Cell(Long.toString(Math.round(ages.get(i))), ages.get(i))));
            int pen = 0;
            for (Map.Entry<String, List<ResultTable.Row>> year :
                    by("year", rows).entrySet()) {
                Map<Double, Cell> ratios = year.getValue().stream()
                        .collect(Collectors.toMap(row -> row.number("age"), row -> Cell.of(row.number("ratio"))));
                chart.line(
                        Column.of(year.getKey(), ages.size(), i -> ratios.getOrDefault(ages.get(i), Cell.EMPTY)),
                        PENS.get(pen++ % PENS.size()),
                        Dash.SOLID,
                        Optional.empty());
            }
            charts.add(chart);
        });
        return charts;
    }

    private static Map<String, List<ResultTable.Row>> by(String column, List<ResultTable.Row> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.text(column), LinkedHashMap::new, Collectors.toList()));
    }

    /** The limits are a band where every year has them, and whiskers otherwise. Equal reference points share a line. */
    private Chart withLimits(String title, String quantity, Scale scale, List<String> references) {
        Chart chart = chart(title, scale);
        Limits limits = scale.limits(quantity);
        boolean banded = Stream.of(limits.low(), limits.high())
                .flatMap(limit -> limit.cells().stream())
                .allMatch(Cell::isNumber);
        if (banded) {
            chart.band("95% limits", limits, PALE);
        }
        Optional<Limits> whiskers = Optional.of(limits).filter(each -> !banded);
        chart.line(scale.part("Estimated", quantity, i -> i < assessed), BLUE, Dash.SOLID, whiskers);
        if (scale.years > assessed) {
            chart.line(scale.part("Forecast", quantity, i -> i >= assessed - 1), RED, Dash.SOLID, whiskers);
        }
        Map<Cell, List<String>> levels = new LinkedHashMap<>();
        for (String name : references) {
            int row = points.column("Reference point").cells().indexOf(Cell.of(name));
            if (row >= 0) {
                levels.computeIfAbsent(points.column("Value").cells().get(row), level -> new ArrayList<>())
                        .add(name);
            }
        }
        levels.forEach((level, names) -> {
            int pen = references.indexOf(names.get(0));
            chart.line(
                    Column.of(String.join(" = ", names), scale.years, i -> scale.of(level)),
                    PENS.get(pen),
                    DASHES.get(pen),
                    Optional.empty());
        });
        return chart;
    }

    private Chart chart(String title, Scale scale) {
        return new Chart(
                title,
                scale.unit,
                Column.of("Year", scale.years, summary.column("Year").cells()::get));
    }

    /** The unit that keeps an axis's labels short. */
    private Scale scale(String quantity, List<String> names) {
        double largest = summary.column(quantity).largest();
        int step = (int) IntStream.of(1, 2)
                .filter(each -> largest >= 3 * Math.pow(1000, each))
                .count();
        String plain = step == 0 ? "data's unit" : "data's unit × " + WordDocument.grouped("1" + "000".repeat(step));
        return new Scale(Math.pow(1000, step), hasUnits ? names.get(step) : plain, summary.rows());
    }

    /** The summary's first years, in the unit of one axis. */
    private final class Scale {
        private final double divisor;
        private final String unit;
        private final int years;

        Scale(double divisor, String unit, int years) {
            this.divisor = divisor;
            this.unit = unit;
            this.years = years;
        }

        Cell of(Cell cell) {
            return Cell.of(cell.number() / divisor);
        }

        Column part(String name, String column, IntPredicate rows) {
            List<Cell> cells = summary.column(column).cells();
            return Column.of(name, years, i -> rows.test(i) ? of(cells.get(i)) : Cell.EMPTY);
        }

        Limits limits(String quantity) {
            return new Limits(part("Low", quantity + " low", i -> true), part("High", quantity + " high", i -> true));
        }
    }
}
