package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class AdviceSheetTest {
    private static final String DOCUMENT = "advice-sheet.docx";
    private static final String WORKBOOK = "advice-sheet.xlsx";
    private static final String ROW = "=1+1 </w:t> & _x0041_";

    /** The data's unit of weight is then a thousand tonnes. */
    private static final String MODEL = """
            name: "Cod <&> ø"
            data: data
            years: 2010-2024
            fbar: 3-6
            catchability: free
            units: {numbers: millions, weights: kg}
            referencePoints: {given: {Fmsy: 0.3, Blim: 10000, MSYBtrigger: 14000}}
            """;

    private static final String ADVICE = "forecast: {deterministic: true, recruits: {2025: 12345.6789}, catchTable:"
            + " {interim: [{fScale: 1}], rows: {'" + ROW + "': {catch: 1234.5678}, Far: {catch: 1e9}}}}\n";

    @TempDir
    static Path work;

    private static Results results;
    private static double advised;

    @BeforeAll
    static void forecast() throws IOException {
        Run.copyFiles(Run.EXAMPLE.resolve("data"), work.resolve("data"));
        results = new Results(work.resolve("out"));
        run(MODEL + ADVICE, results.folder()).succeeded();
        List<String> lines = Files.readAllLines(results.folder().resolve("forecast.csv"));
        advised = 1000
                * Double.parseDouble(lines.get(2)
                        .split(",", -1)[List.of(lines.get(0).split(",", -1)).indexOf("catch")]);
    }

    private static Run run(String model, Path out) throws IOException {
        return sam("forecast", Files.writeString(work.resolve("model.yaml"), model), "--out", out);
    }

    private static List<String> texts(Path file, String part, String path) throws Exception {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            NodeList nodes = (NodeList) XPathFactory.newInstance()
                    .newXPath()
                    .evaluate(
                            path,
                            DocumentBuilderFactory.newInstance()
                                    .newDocumentBuilder()
                                    .parse(zip.getInputStream(zip.getEntry(part))),
                            XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> nodes.item(i).getTextContent().replace('\u00A0', ' '))
                    .toList();
        }
    }

    private static List<String> words(String path) throws Exception {
        return texts(results.folder().resolve(DOCUMENT), "word/document.xml", path);
    }

    private static List<String> cells(String sheet, String path) throws Exception {
        Path file = results.folder().resolve(WORKBOOK);
        int number = texts(file, "xl/workbook.xml", "//sheet/@name").indexOf(sheet) + 1;
        return texts(file, "xl/worksheets/sheet" + number + ".xml", path);
    }

    @Test
    void theDocumentHasTonnesAndThousandsAndKeepsNamesAsText() throws Exception {
        List<String> paragraphs = words("/document/body/p");

        assertThat(paragraphs.get(0)).isEqualTo("Cod <&> ø: advice for 2025");
        assertThat(paragraphs.get(1).replace(" ", ""))
                .contains("2025shouldbenomorethan" + Math.round(advised) + "tonnes.");
        assertThat(words("//tr[tc='" + ROW + "']/tc")).startsWith(ROW, "1 234 568", "1 234 568", "0");
        assertThat(words("//tr[starts-with(tc, 'Far [')]/tc").stream().skip(1)).containsOnly("");
        assertThat(words("//tr[tc='F = FMSY']/tc")).contains("0.30");
        assertThat(words("//tr[tc='Recruitment at age 1 (2025)']/tc")).contains("12 345 679");
        assertThat(words("//tr[tc[1]='Blim']/tc")).containsExactly("Blim", "10 000 000", "Given.");
    }

    @Test
    void theWorkbookHasUnroundedNumbersAndNoFormula() throws Exception {
        assertThat(cells("catch-scenarios", "//c[@r='C2'][not(@t)]/v").stream().map(Double::valueOf))
                .singleElement()
                .satisfies(value -> assertThat(value).isCloseTo(advised, withinPercentage(1e-12)));
        assertThat(cells("catch-scenarios", "//c[@t='inlineStr']")).contains(ROW.replace("_x", "_x005F_x"));
        assertThat(cells("catch-scenarios", "//f")).isEmpty();
        assertThat(Double.valueOf(cells("advice-summary", "//c[@r='H2']/v").get(0)))
                .isEqualTo(results.column("summary.csv", "fbar")[0]);
        assertThat(Double.valueOf(cells("advice-summary", "//c[@r='L2']/v").get(0)))
                .isCloseTo(1000 * results.column("catches.csv", "reported")[0], withinPercentage(1e-12));
    }

    @Test
    void aChartHasTheFitsValuesInTheUnitOfItsAxis() throws Exception {
        Path file = results.folder().resolve(DOCUMENT);
        String chart = "word/charts/chart4.xml";
        double[] ssb = results.column("summary.csv", "ssb");

        assertThat(texts(file, chart, "//title//t")).containsExactly("SSB", "million tonnes");
        List<String> drawn = texts(file, chart, "//ser[tx//v='Estimated']/val//v");
        assertThat(drawn).hasSameSizeAs(ssb);
        assertThat(Double.valueOf(drawn.get(ssb.length - 1)))
                .isCloseTo(ssb[ssb.length - 1] / 1000, withinPercentage(1e-12));
        assertThat(texts(file, chart, "//ser[tx//v='Forecast']/val//v"))
                .hasSize(2)
                .startsWith(drawn.get(ssb.length - 1));
        assertThat(texts(file, chart, "//ser[tx//v='Blim']/val//v")).containsOnly("10.0");
    }

    @Test
    void theFilesAreRepeatedAndGoWithTheirAdviceButAnEditedOneIsNotLost() throws IOException {
        Path out = work.resolve("again");
        run(MODEL + ADVICE, out).succeeded();
        for (String file : List.of(DOCUMENT, WORKBOOK)) {
            assertThat(out.resolve(file))
                    .hasSameBinaryContentAs(results.folder().resolve(file));
        }

        Files.writeString(out.resolve(DOCUMENT), "edited", StandardOpenOption.APPEND);
        assertThat(run(MODEL, out).err()).contains(DOCUMENT, "was changed after the earlier run");

        Files.write(out.resolve(DOCUMENT), Files.readAllBytes(results.folder().resolve(DOCUMENT)));
        sam("fit", work.resolve("model.yaml"), "--out", out).succeeded();
        assertThat(out).isDirectoryNotContaining("glob:**/advice-sheet.*");
    }

    @Test
    void eachStockOfAJointModelHasItsOwn() throws Exception {
        Files.writeString(work.resolve("east.yaml"), MODEL + ADVICE);
        Files.writeString(work.resolve("west.yaml"), MODEL + ADVICE.replace("1234.5678", "2000"));
        Path out = work.resolve("joint");

        run("stocks: {east: east.yaml, west: west.yaml}\n", out).succeeded();

        assertThat(texts(out.resolve("stocks/east/" + DOCUMENT), "word/document.xml", "/document/body//p"))
                .contains("east: advice for 2025", "1 234 568");
        assertThat(texts(out.resolve("stocks/west/" + DOCUMENT), "word/document.xml", "/document/body//p"))
                .contains("west: advice for 2025", "2 000 000");
        assertThat(out.resolve("stocks/west/" + WORKBOOK)).exists();
    }

    @Test
    void aBaseYearWithoutObservationsIsNotCalledAnEstimate() throws IOException {
        Path data = Run.copyFiles(Run.EXAMPLE.resolve("data"), work.resolve("longer"));
        Path surveys = data.resolve("survey.dat");
        Files.writeString(
                surveys,
                Files.readString(surveys).replace("1995 2024", "1995 2025").stripTrailing() + "\n1 -1\n");

        Run run = run(
                        MODEL.replace("data: data", "data: longer").replace("2010-2024", "2010-2025")
                                + "forecast: {deterministic: true, catchTable: {interim: [{fScale: 1}]}}",
                        work.resolve("empty"))
                .succeeded();

        assertThat(run.out())
                .contains(
                        "The base year, 2025, has no observations",
                        "The model's F, carried on from the catches of 2024.")
                .doesNotContain("The assessment's estimate");
    }
}
