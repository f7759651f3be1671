package sam.io.internal.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.checks.Wording;
import sam.api.result.AdviceStyle;
import sam.api.result.CatchOption;
import sam.api.result.CatchTable;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ResultTable;
import sam.api.settings.Units;
import sam.io.internal.office.Grid;
import sam.io.internal.office.Grid.Cell;
import sam.io.internal.office.Grid.Column;
import sam.io.internal.office.Spreadsheet;
import sam.io.internal.office.WordDocument;
import sam.io.internal.office.WordDocument.Style;

/** The advice sheet as a Word document and as a workbook. */
public final class AdviceFiles {
    private static final String STATUS = "stock-status.csv";
    private static final String ASSUMPTIONS = "advice-assumptions.csv";
    private static final String SCENARIOS = "catch-scenarios.csv";
    private static final String POINTS = "advice-points.csv";
    private static final String HISTORY = "advice-history.csv";
    private static final String SUMMARY = "advice-summary.csv";
    private static final String CHANGE = "advice-change.csv";
    private static final String RATIOS = "advice-change-at-age.csv";

    private final String heading;
    private final Fit fit;
    private final Forecast forecast;
    private final CatchTable advice;
    private final Optional<Units> units;
    private final List<ResultTable> tables;
    private final Map<String, Grid> grids = new LinkedHashMap<>();
    private final WordDocument document = new WordDocument();
    private int captioned;

    private AdviceFiles(String name, Fit fit, Forecast forecast, ResultTable catches) {
        this.fit = fit;
        this.forecast = forecast;
        advice = forecast.catchTable().orElseThrow();
        heading = name + ": advice for " + advice.adviceYear();
        units = fit.assessment().settings().units();
        tables = forecast.adviceSheet(fit, AdviceStyle.ICES);
        for (ResultTable unrounded : forecast.adviceSheet(fit, AdviceStyle.ICES_UNROUNDED)) {
            grids.put(unrounded.fileName(), Grid.of(ResultTable.find(tables, unrounded.fileName()), unrounded));
        }
        grids.put(SUMMARY, grid(SUMMARY).with(reported(catches)));
    }

    /**
     * The two files by name, or none for a forecast without a catch table.
     *
     * @param catches the stock's {@code catches.csv}
     */
    public static Map<String, byte[]> of(String name, Fit fit, Forecast forecast, ResultTable catches) {
        if (forecast.catchTable().isEmpty()) {
            return Map.of();
        }
        AdviceFiles files = new AdviceFiles(name, fit, forecast, catches);
        return Map.of("advice-sheet.docx", files.document(), "advice-sheet.xlsx", files.workbook());
    }

    private byte[] workbook() {
        List<String> names =
                grids.keySet().stream().map(file -> file.replace(".csv", "")).toList();
        List<String> notes = new ArrayList<>(List.of(heading + ". The cells hold unrounded numbers."));
        tables.forEach(table -> notes.add(table.title() + ". " + caption(table.fileName())));
        forecast.warnings().forEach(warning -> notes.add("Warning: " + warning));
        List<String> listed = IntStream.range(0, notes.size())
                .mapToObj(i -> i > 0 && i <= names.size() ? names.get(i - 1) : "")
                .toList();
        Spreadsheet book = new Spreadsheet()
                .sheet("contents", new Grid(List.of(Column.texts("Sheet", listed), Column.texts("Holds", notes))));
        names.forEach(name -> book.sheet(name, grid(name + ".csv")));
        return book.finish();
    }

    private byte[] document() {
        document.add(Style.TITLE, heading);
        IntStream.range(0, advice.rows().size())
                .filter(row -> advice.rows().get(row).advised())
                .forEach(row -> document.add(Style.NORMAL, advised(row)));
        forecast.warnings().forEach(warning -> document.add(Style.NOTE, "Warning: " + warning));
        AdviceCharts charts =
                new AdviceCharts(grid(SUMMARY), grids.getOrDefault(POINTS, noPoints()), units.isPresent());
        document.add(Style.HEADING, "The development of the stock")
                .add(
                        Style.CAPTION,
                        "Figure 1. The assessment up to "
                                + advice.interim().get(0).year()
                                + ", and then the forecast. Bands and whiskers are 95% limits.")
                .charts(List.of(
                        charts.catches(totalCatch(0)),
                        charts.recruitment(fit.stock().ages().first()),
                        charts.fishing(fbar()),
                        charts.ssb()));
        Stream.of(STATUS, POINTS, ASSUMPTIONS).forEach(file -> table(file, row -> false));
        document.turnPage();
        scenarios();
        table(CHANGE, row -> row == 0 || row == grid(CHANGE).rows() - 1);
        if (grids.containsKey(RATIOS)) {
            document.add(Style.HEADING, ResultTable.find(tables, RATIOS).title())
                    .add(
                            Style.CAPTION,
                            "Figure 2. Each year's estimate or assumption, over last year's for the same year.")
                    .charts(AdviceCharts.ratios(ResultTable.find(tables, RATIOS)));
        }
        Stream.of(HISTORY, SUMMARY).forEach(file -> table(file, row -> false));
        return document.finish();
    }

    private static Grid noPoints() {
        return new Grid(List.of(Column.texts("Reference point", List.of())));
    }

    private String advised(int row) {
        CatchOption option = advice.rows().get(row);
        Cell total = totalCatch(row);
        String amount = WordDocument.grouped(total.text()) + (units.isPresent() ? " tonnes" : ", in the data's unit");
        String outcome = !total.isNumber()
                ? "no catch in " + advice.adviceYear() + " meets this basis"
                : total.number() == 0
                        ? "there should be zero catch in " + advice.adviceYear()
                        : "the catch in " + advice.adviceYear() + (row == 0 ? " should be no more than " : " would be ")
                                + amount;
        return (option.name() + ": " + outcome + ". " + option.note()).strip();
    }

    private Cell totalCatch(int row) {
        return grid(SCENARIOS)
                .column("Total catch (" + advice.adviceYear() + ")")
                .cells()
                .get(row);
    }

    /** The advice is in bold, and the notes are under the table. */
    private void scenarios() {
        List<String> notes = advice.rows().stream()
                .map(CatchOption::note)
                .filter(note -> !note.isEmpty())
                .distinct()
                .toList();
        List<Column> columns = new ArrayList<>(grid(SCENARIOS)
                .only(column -> column.type() != ResultTable.Type.TEXT)
                .columns());
        columns.add(
                0,
                Column.texts(
                        "Basis",
                        advice.rows().stream()
                                .map(row -> row.name()
                                        + (row.note().isEmpty() ? "" : " [" + (notes.indexOf(row.note()) + 1) + "]"))
                                .toList()));
        table(SCENARIOS, new Grid(columns), row -> advice.rows().get(row).advised());
        document.add(
                Style.NOTE,
                "The basis of the advice is in bold. The change in SSB is from " + advice.adviceYear()
                        + ", and the others are from the TAC and the advice for " + (advice.adviceYear() - 1)
                        + ". They are found before rounding.");
        notes.forEach(note -> document.add(Style.NOTE, "[" + (notes.indexOf(note) + 1) + "] " + note));
    }

    private void table(String file, IntPredicate bold) {
        if (grids.containsKey(file)) {
            table(file, grid(file), bold);
        }
    }

    private void table(String file, Grid grid, IntPredicate bold) {
        captioned++;
        document.add(Style.HEADING, ResultTable.find(tables, file).title())
                .add(Style.CAPTION, "Table " + captioned + ". " + caption(file))
                .table(grid.only(column -> !column.isBlank()), bold);
    }

    private String caption(String file) {
        String weights = units.isPresent() ? "Weights are in tonnes" : "Weights are in the data's unit";
        String both = units.isPresent()
                ? weights + ", and recruitment is in thousands."
                : "Weights and recruitment are in the data's units.";
        String own = units.map(each -> (each.numbers() + " of fish and " + each.weights()).toLowerCase(Locale.ROOT))
                .map(each -> " the data's units, from " + each + ".")
                .orElse(" the data's units.");
        boolean converted = units.filter(each -> each.biomassExponent() != 0 || each.numbersExponent() != 3)
                .isPresent();
        return switch (file) {
            case STATUS -> "Where each year's estimate lies against the reference point. " + weights + ".";
            case ASSUMPTIONS -> both + (converted ? " Amounts within a source are in" + own : "");
            case SUMMARY ->
                both + " Low and high are 95% limits. F is the mean " + fbar().substring(2) + "." + lacking();
            case CHANGE -> weights + ". Each part is found with those above it already changed.";
            case RATIOS -> "The values are in" + own;
            default -> weights + ".";
        };
    }

    private String lacking() {
        List<Cell> reported = grid(SUMMARY).column(AdviceCharts.REPORTED).cells();
        List<Integer> years = IntStream.range(0, reported.size())
                .filter(i -> reported.get(i).text().endsWith("*"))
                .mapToObj(i -> (int) grid(SUMMARY).column("Year").cells().get(i).number())
                .toList();
        return years.isEmpty() ? "" : " The reported catch lacks some ages in " + Wording.runs(years) + ".";
    }

    private String fbar() {
        return "F at ages " + fit.fbarAges() + (fit.isFbarByNumbers() ? ", weighted by numbers" : "");
    }

    /** In the summary's years, and with the decimals of its modelled catch. */
    private Column reported(ResultTable catches) {
        Grid summary = grid(SUMMARY);
        int decimals = summary.column("Modelled catch").cells().stream()
                .filter(Cell::isNumber)
                .mapToInt(cell -> new BigDecimal(cell.text()).scale())
                .findFirst()
                .orElse(0);
        List<Cell> cells = new ArrayList<>();
        for (Cell year : summary.column("Year").cells()) {
            cells.add(catches.rows().stream()
                    .filter(row -> row.number("year") == year.number() && Double.isFinite(row.number("reported")))
                    .findFirst()
                    .map(row -> {
                        BigDecimal weight = BigDecimal.valueOf(row.number("reported"))
                                .scaleByPowerOfTen(
                                        units.map(Units::biomassExponent).orElse(0));
                        return new Cell(
                                weight.setScale(decimals, RoundingMode.HALF_UP).toPlainString()
                                        + (row.number("missing") > 0 ? "*" : ""),
                                weight.doubleValue());
                    })
                    .orElse(Cell.EMPTY));
        }
        return new Column(AdviceCharts.REPORTED, ResultTable.Type.ROUNDED, cells);
    }

    private Grid grid(String file) {
        return Objects.requireNonNull(grids.get(file), file);
    }
}
