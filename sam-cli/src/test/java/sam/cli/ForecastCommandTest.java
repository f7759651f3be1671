package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.core.Sam;
import sam.forecast.Forecasts;
import sam.io.CsvFiles;
import sam.io.ResultFolder;

class ForecastCommandTest {
    private static final Path ADVICE = Run.EXAMPLE.resolve("advice.yaml");

    @TempDir
    static Path work;

    private static Results results;
    private static Run run;

    @BeforeAll
    static void forecast() {
        results = new Results(work.resolve("first"));
        run = sam("forecast", ADVICE, "--seed", 5, "--threads", 2, "--out", results.folder())
                .succeeded();
    }

    private static Path model(String name, String more) throws IOException {
        Run.copyFiles(Run.EXAMPLE.resolve("data"), work.resolve("data"));
        return Files.writeString(work.resolve(name), Files.readString(Run.EXAMPLE.resolve("groups.yaml")) + more);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "forecast.yaml"})
    void theResultFolderRepeatsTheForecastByteForByteOnOtherThreads(String record) throws IOException {
        Path again = work.resolve("again" + record);

        sam("forecast", results.folder().resolve(record), "--threads", 1, "--out", again)
                .succeeded();

        for (String file : List.of("forecast.csv", "catch-scenarios.csv", "forecast.yaml", "standard-graphs.xml")) {
            assertThat(again.resolve(file))
                    .hasSameBinaryContentAs(results.folder().resolve(file));
        }
        assertThat(again.resolve("forecast.yaml")).content().contains("seed: 5", "baseYear: ");
    }

    @Test
    void theCatchTableIsPrintedAndWrittenRounded() throws IOException {
        List<String> lines = Files.readAllLines(results.folder().resolve("catch-scenarios.csv"));

        assertThat(lines.get(0))
                .startsWith("Block,Basis,Total catch (")
                .contains("Ftotal (ages 3-6)", "% advice change");
        assertThat(lines.get(1)).startsWith("ICES advice basis,MSY approach,");
        assertThat(lines.get(2)).matches("Other scenarios,F = 0,0,0,0,0,0,0,\\d+,[-\\d.]+,-100,-100,[\\d.]+,");
        assertThat(lines.get(3)).matches("Other scenarios,F = FMSY,(\\d+),\\1,0,0.30,0.30,0,.*");
        assertThat(run.out()).contains("Catch scenarios for", "MSY approach", "seed 5");
    }

    @Test
    void theExportsHoldTheFitsNumbers() throws Exception {
        double[] ssb = results.column("summary.csv", "ssb");
        assertThat(results.column("taf/output/summary.csv", "SSB")).containsExactly(ssb);
        assertThat(results.column("taf/output/natage.csv", "1"))
                .containsExactly(results.column("summary.csv", "recruitment"));
        assertThat(results.column("taf/output/qatage_Spring.csv", "1")[0]).isPositive();
        assertThat(results.column("taf/output/survey_Eggs_est.csv", "Index")[0]).isPositive();
        double reported = 0;
        for (String age : List.of("1", "2", "3", "4", "5", "6", "7", "8+")) {
            reported += results.column("taf/data/catage.csv", age)[0] * results.column("taf/data/wcatch.csv", age)[0];
        }

        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(results.folder().resolve("standard-graphs.xml").toFile());
        NodeList years = xml.getElementsByTagName("Fish_Data");
        assertThat(years.getLength()).isEqualTo(ssb.length + 1);
        assertThat(number(years, 0, "StockSize")).isEqualTo(ssb[0]);
        assertThat(number(years, 0, "Catches")).isCloseTo(reported, withinPercentage(1e-9));
        assertThat(number(years, ssb.length, "StockSize"))
                .isEqualTo(
                        Double.parseDouble(Files.readAllLines(results.folder().resolve("forecast.csv"))
                                .get(2)
                                .split(",")[6]));
        assertThat(xml.getElementsByTagName("FMSY").item(0).getTextContent()).isEqualTo("0.3");
    }

    @Test
    void theLibraryWritesTheCommandsForecastLessTheRecordOfRho() throws IOException {
        Sam sam = Sam.create();
        Fit fit = sam.restore(ResultFolder.read(results.folder(), sam.catalogue()));
        Path folder = work.resolve("library");

        ResultFolder.write(fit, Forecasts.of(fit), sam.catalogue(), folder);

        for (String file : List.of("forecast.csv", "catch-scenarios.csv")) {
            assertThat(folder.resolve(file))
                    .hasSameBinaryContentAs(results.folder().resolve(file));
        }
        String withRho = Files.readString(results.folder().resolve("standard-graphs.xml"));
        assertThat(folder.resolve("standard-graphs.xml"))
                .hasContent(withRho.replaceFirst("(?s)  <(Assessment_retro-bias)>.*</\\1>\n", ""));
    }

    @Test
    void theLibrarysTablesAreTheCommandsFiles() {
        Sam sam = Sam.create();
        Fit fit = sam.restore(ResultFolder.read(results.folder(), sam.catalogue()));
        List<ResultTable> tables = new ArrayList<>(ResultFolder.tables(fit));
        tables.addAll(Forecasts.of(fit).tables(fit));

        assertThat(tables)
                .extracting(ResultTable::fileName)
                .contains("summary.csv", "forecast.csv", "catch-scenarios.csv");
        tables.forEach(
                table -> assertThat(results.folder().resolve(table.fileName())).hasContent(CsvFiles.text(table)));
    }

    @Test
    void theTafDataAreAStockThatGivesTheSameFit() throws IOException {
        Path yaml = Files.writeString(work.resolve("taf.yaml"), "data: first/taf/data\n");
        assertThat(Results.fit(yaml, work.resolve("from-taf")).objective())
                .isCloseTo(results.objective(), within(1e-6));
    }

    private static double number(NodeList years, int index, String name) {
        return Double.parseDouble(
                ((Element) years.item(index)).getElementsByTagName(name).item(0).getTextContent());
    }

    @Test
    void anUnreachableRowIsMarkedUsersTextStaysTextAndAFitOfTheSameModelKeepsThem() throws IOException {
        Path out = work.resolve("greedy");
        Path model = model("greedy.yaml", """
                forecast:
                  deterministic: true
                  scenarios: {"=all": [{fScale: 1}, {catch: 1e12}]}
                  standardGraphs: {stockCode: a, assessmentYear: 2000, contactPerson: "<b>&", stockCategory: 1}
                """);

        assertThat(sam("forecast", model, "--out", out).succeeded().err()).contains("is unreachable from");
        sam("fit", model, "--out", out).succeeded();

        assertThat(Files.readAllLines(out.resolve("forecast.csv")).get(2)).matches("'=all,\\d+,unreachable,+");
        assertThat(out.resolve("standard-graphs.xml")).content().contains("<ContactPerson>&lt;b&gt;&amp;<");
        assertThat(out.resolve("forecast.yaml")).content().contains("=all");
    }

    @Test
    void aCatchTableWithoutItsPointsIsRefusedBeforeTheFit() throws IOException {
        Run refused = sam(
                "forecast",
                model("bare.yaml", "forecast: {catchTable: {interim: {fScale: 1}}}\n"),
                "--out",
                work.resolve("none"));

        assertThat(refused.refusal()).contains("the catch table needs Fmsy");
        assertThat(refused.out()).isEmpty();
    }

    @Test
    void afterAnEarlierBaseYearTheXmlHasTheForecastsRecruitment() throws Exception {
        Results early = new Results(work.resolve("early"));
        Path model = model("early.yaml", """
                forecast:
                  deterministic: true
                  baseYear: 2023
                  standardGraphs: {stockCode: a, assessmentYear: 2025, contactPerson: b, stockCategory: 1}
                """);
        sam("forecast", model, "--out", early.folder()).succeeded();

        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(early.folder().resolve("standard-graphs.xml").toFile());
        NodeList years = xml.getElementsByTagName("Fish_Data");
        double[] fitted = early.column("summary.csv", "recruitment");
        double[] projected = early.column("forecast.csv", "recruitment");
        int last = fitted.length - 1;
        assertThat(number(years, last - 1, "Recruitment")).isEqualTo(fitted[last - 1]);
        assertThat(number(years, last, "Recruitment")).isEqualTo(projected[1]).isNotEqualTo(fitted[last]);
        assertThat(number(years, last, "StockSize")).isEqualTo(early.column("forecast.csv", "ssb")[1]);
        assertThat(number(years, last + 1, "Recruitment")).isEqualTo(projected[2]);
        assertThat(early.folder().resolve("standard-graphs.xml"))
                .content()
                .contains("<RecruitmentDescription>Recruitment<", "<CustomSeriesType1>Catch<");
    }

    @Test
    void aPlanAndItsFilesAreKeptInTheResultAndComparedWithLastYear() throws IOException {
        Path weights = Files.writeString(work.resolve("sw.csv"), "year;1;2\r\n2026;0,5;0,75\r\n");
        Path history = Files.writeString(
                work.resolve("history.csv"), "Year,Basis,Advice,TAC,Catch\n2025,\"MSY, cut\",7000,9000,NA\n");
        Path model = model("plan.yaml", """
                referencePoints: {given: {Blim: 20000}}
                forecast:
                  deterministic: true
                  tables: {stockWeight: sw.csv}
                  catchTable:
                    interim: [{fScale: 1}, {fStatusQuo: 1, maxCatch: 9000}]
                    tac: 9000
                    history: history.csv
                    carriedOver: 100
                    plan: {type: management-plan, f: 0.1, trigger: 1, maxDecrease: 0.2, borrowing: 0.1}
                """);
        Path out = work.resolve("plan");

        sam("forecast", model, "--out", out, "--last-year", results.folder()).succeeded();

        List<String> rows = Files.readAllLines(out.resolve("catch-scenarios.csv"));
        assertThat(rows.get(1)).startsWith("ICES advice basis,Management plan,7200,");
        assertThat(rows.get(2)).startsWith("ICES advice basis,\"Management plan, with banking and borrowing\",8020,");
        assertThat(out.resolve("advice-history.csv"))
                .content()
                .contains("2025,\"MSY, cut\",7000,9000,\n2026,Management plan,7200,,");
        List<String> change = Files.readAllLines(out.resolve("advice-change.csv"));
        assertThat(change.get(change.size() - 1)).matches("Advice for 2026,[^,]+,[^,]+,7200,.*");

        Files.delete(weights);
        Files.delete(history);
        Path again = work.resolve("plan again");
        sam("forecast", out, "--out", again).succeeded();
        for (String file : List.of("forecast.csv", "advice-history.csv")) {
            assertThat(again.resolve(file)).hasSameBinaryContentAs(out.resolve(file));
        }
        assertThat(sam("forecast", out, "--out", again, "--last-year", again).err())
                .contains("would replace last year's");
    }
}
