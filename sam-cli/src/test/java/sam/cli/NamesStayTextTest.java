package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static sam.cli.Run.sam;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** Gives the stock, its file, the fleets, a scenario and a covariate a name that looks like code, and runs every command. */
class NamesStayTextTest {
    @TempDir
    Path scratch;

    private Path model(String name) throws IOException {
        Path folder = scratch.resolve(name);
        Path data = Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve("data"));
        Files.writeString(
                data.resolve("survey.dat"),
                Files.readString(data.resolve("survey.dat"))
                        .replace("Spring", name)
                        .replace("Eggs", name + " eggs"));
        Files.writeString(
                data.resolve("cn.dat"), Files.readString(data.resolve("cn.dat")) + "#@name " + name + " boats\n");
        Files.writeString(
                folder.resolve("heat.csv"),
                IntStream.range(2000, 2040)
                        .mapToObj(year -> year + "," + year % 3)
                        .collect(Collectors.joining("\n", "year," + name + "\n", "\n")));
        String yaml = """
                name: "NAME"
                data: data
                years: 2012-2024
                units: {numbers: thousands, weights: kg}
                covariates: heat.csv
                recruitmentCovariates: ["NAME"]
                catchability: free
                observationVariance: {sd: constant}
                catchScaling: [{years: 2015, shared: "NAME"}]
                forecast:
                  simulations: 20
                  scenarios: {"NAME": [{fScale: 1}, {fScale: 1}]}
                  catchTable: {interim: [{fScale: 1}], rows: {"NAME": {f: 0.2}}}
                  standardGraphs: {stockCode: "NAME", assessmentYear: 2025, contactPerson: "NAME", stockCategory: "NAME"}
                mse: {years: 2, replicates: 2, rules: {"NAME": {type: index, survey: "NAME"}}}
                referencePoints:
                  given: {Fmsy: 0.3, Fpa: 0.45, Flim: 0.6, Blim: 20000, Bpa: 28000, MSYBtrigger: 28000}
                """.replace("NAME", name);
        Files.writeString(folder.resolve(name + ".yaml"), yaml);
        return Files.writeString(folder.resolve("model.yaml"), yaml);
    }

    @Test
    void inEveryFileOfEveryCommand() throws Exception {
        String name = "=cmd()<script>&";
        Path model = model(name);
        Path other = model.resolveSibling(name + ".yaml");
        Path out = scratch.resolve("out");
        Path fit = out.resolve("fit");
        sam("assess", model, "--peels", 1, "--jitter", 1, "--selftest", 1, "--out", fit)
                .succeeded();
        sam("profile", fit, "--mortality", "--points", 3, "--out", fit).succeeded();
        sam("mse", fit, "--out", fit).succeeded();
        sam("simulate", fit, "--out", out.resolve("simulate")).succeeded();
        sam("compare", fit, other, "--out", out.resolve("compare")).succeeded();
        sam("validate", model, other, "--scheme", "cross", "--years", 2018, "--out", out.resolve("validate"))
                .succeeded();
        sam("select", fit, "--folds", 2, "--smoothers", "free", "--variances", "by-age", "--out", out.resolve("select"))
                .succeeded();
        assertThat(sam("fit", fit, "--out", out.resolve("again")).succeeded().out())
                .contains("Reopened");

        Set<String> holding = new TreeSet<>();
        for (Map.Entry<String, String> file : Run.texts(out).entrySet()) {
            String text = file.getValue();
            String kind = file.getKey().replaceFirst(".*\\.", "");
            switch (kind) {
                case "csv" ->
                    CsvReader.builder()
                            .ofCsvRecord(text.replace("\uFEFF", ""))
                            .forEach(row -> assertThat(row.getFields())
                                    .as(file.getKey())
                                    .noneMatch(cell -> cell.strip().startsWith("=")));
                case "xml" -> {
                    Document document = DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(out.resolve(file.getKey()).toFile());
                    assertThat(document.getDocumentElement().getTextContent())
                            .as(file.getKey())
                            .contains(name);
                }
                case "html" -> assertThat(text).as(file.getKey()).doesNotContain("<script>&");
                default -> {}
            }
            if (text.contains(name.substring(1, 5))) {
                holding.add(kind);
            }
        }
        assertThat(holding).contains("csv", "xml", "html");
    }
}
