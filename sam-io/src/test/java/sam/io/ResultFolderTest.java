package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.data.TagRecapture;
import sam.api.plugin.Catalogue;
import sam.api.result.YearMeans;
import sam.api.settings.Choice;
import sam.api.settings.ModelSettings;
import sam.core.Sam;
import sam.io.internal.stock.SmallStock;

class ResultFolderTest {
    private static final Catalogue CATALOGUE = Sam.create().catalogue();

    @TempDir
    Path scratch;

    private Path out;
    private Path files;

    @BeforeEach
    void writeStock() throws IOException {
        out = scratch.resolve("results/small");
        files = SmallStock.write(scratch.resolve("stock"));
    }

    private Assessment assessment() {
        return new Assessment(
                SmallStock.read(files),
                ModelSettings.builder().recruitment(Choice.of("ricker")).build());
    }

    private void write(double objective) {
        ResultFolder.write(GivenFit.of(assessment(), objective), CATALOGUE, out);
    }

    private JsonNode record() throws IOException {
        return new ObjectMapper().readTree(out.resolve("fit.json").toFile());
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(out.resolve(name));
    }

    private static void edit(Path file, String from, String to) throws IOException {
        assertThat(file).content().contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    private void assertRefused(String... mentions) {
        assertThatThrownBy(() -> ResultFolder.checkWritable(out))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(mentions);
        assertThatThrownBy(() -> write(9)).isInstanceOf(InputException.class).hasMessageContainingAll(mentions);
    }

    @Test
    void tablesHoldExactNumbersAndEmptyCellsForWhatDoesNotExist() throws IOException {
        write(2);
        assertThat(lines("summary.csv"))
                .containsExactly(
                        "year,recruitment,recruitment_low,recruitment_high,ssb,ssb_low,ssb_high,fbar,fbar_low,fbar_high,catch,catch_low,catch_high,tsb,tsb_low,tsb_high",
                        "2001,2,1,3,5,4,6,0.3333333333333333,0.25,0.5,,,,8,7,Inf");
        assertThat(lines("at-age.csv")).containsExactly("year,age,n,f", "2001,1,100,0.25", "2001,2,200,0.5");
        assertThat(lines("age-parameters.csv"))
                .containsExactly(
                        "quantity,fleet,fleet_name,age,estimate,low,high",
                        "survival-sd,,,2,2,1,4",
                        "catchability,3,Eggs,,2,1,4");
        assertThat(lines("parameters.csv"))
                .containsExactly(
                        "name,estimate,low,high,scale,working,working_sd,status",
                        "\"sd, age 1\",0.5,,,positive,-0.75,,at-boundary");
        assertThat(lines("observations.csv"))
                .containsExactly("year,fleet,fleet_name,age,observed,predicted,sd", "2002,2,Spring trawl,2,,3.5,0.25");
        assertThat(lines("smoothers.csv"))
                .containsExactly(
                        "quantity,fleet,fleet_name,smoother,coefficients,edf,penalty,lambda",
                        "catchability,2,Spring trawl,matrix,4,2.5,1,10",
                        "catchability,2,Spring trawl,matrix,4,2.5,2,0.5");
    }

    @Test
    void meansAreAddedAfterTheOtherColumns() throws IOException {
        List<YearMeans> means = List.of(new YearMeans(2001, 2.5, 5.5, 0.375, Double.NaN, 8.5));
        ResultFolder.write(
                new GivenFit(assessment(), Optional.empty(), 2, OptionalDouble.empty(), means), CATALOGUE, out);
        assertThat(lines("summary.csv").get(0))
                .endsWith("tsb_high,recruitment_mean,ssb_mean,fbar_mean,catch_mean,tsb_mean");
        assertThat(lines("summary.csv").get(1)).endsWith("Inf,2.5,5.5,0.375,,8.5");
    }

    @Test
    void tagsGoByTheNumberAfterTheLastFleet() throws IOException {
        Stock stock = assessment().stock();
        List<TagRecapture> tags = List.of(new TagRecapture(2002, 2003, 2000, 900, 50, 0, 1));
        Stock tagged = new Stock("small", stock.fleets(), stock.biology(), tags, List.of());
        ResultFolder.write(GivenFit.of(new Assessment(tagged, assessment().settings()), 2), CATALOGUE, out);
        assertThat(lines("observations.csv")).endsWith("2002,4,Tags,2,0,1.5,");
    }

    @Test
    void theRecordHoldsTheVerdictAndTheComponents() throws IOException {
        write(2.5);
        JsonNode json = record();
        assertThat(Stream.of("formatVersion", "converged", "failure", "objective", "parameters", "maxGradient", "aic")
                        .map(key -> json.get(key).toString()))
                .containsExactly("1", "true", "null", "2.5", "7", "2.5E-9", "19.0");
        assertThat(json.at("/warnings/0").asText()).isEqualTo("a \"quoted\"\nwarning");
        assertThat(json.at("/components/0/origin").asText())
                .contains("sam-core")
                .doesNotMatch(".*/.*\\.jar");
        assertThat(json.at("/timings/seconds").asDouble()).isEqualTo(0.125);
        assertThat(json.get("components"))
                .map(each -> each.get("kind").asText() + " " + each.get("name").asText())
                .contains("recruitment ricker", "fishing-process random-walk", "age-smoother free", "index-measure ssb")
                .doesNotContain("recruitment random-walk")
                .doesNotHaveDuplicates();
    }

    @Test
    void aFailedFitIsMarkedUntilAGoodOneReplacesIt() throws IOException {
        ResultFolder.write(
                new GivenFit(assessment(), Optional.of("no start"), Double.NaN, OptionalDouble.empty()),
                CATALOGUE,
                out);
        JsonNode json = record();
        assertThat(Stream.of("converged", "failure", "objective", "aic")
                        .map(key -> json.get(key).toString()))
                .containsExactly("false", "\"no start\"", "null", "null");
        assertThat(lines("NOT-CONVERGED.txt")).contains("no start");
        write(2);
        assertThat(out.resolve("NOT-CONVERGED.txt")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=1+1|'=1+1",
                "@SUM(A1)|'@SUM(A1)",
                "-Q1|'-Q1",
                "+Q1|'+Q1",
                "a, \"b\" c|\"a, \"\"b\"\" c\"",
                "Tromsø|Tromsø"
            })
    void fleetNamesStayText(String name, String cell) throws IOException {
        edit(files.resolve("survey.dat"), "Eggs", name);
        write(2);
        assertThat(lines("age-parameters.csv")).contains("catchability,3," + cell + ",,2,1,4");
        assertThat(lines("age-parameters.csv").get(0).startsWith("\uFEFF")).isEqualTo(name.contains("ø"));
    }

    @Test
    void aSecondFitReplacesTheFirstAndKeepsTheUsersFiles() throws IOException {
        Files.createDirectories(out.resolve("plots"));
        Files.writeString(out.resolve("plots/ssb.svg"), "mine");
        write(2);
        edit(out.resolve("summary.csv"), "\n", "\r\n");
        write(3);
        assertThat(record().get("objective").asDouble()).isEqualTo(3);
        assertThat(out.resolve("plots/ssb.svg")).hasContent("mine");
        assertThat(out.resolve(".sam-writing")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary.csv", "Summary.CSV", "model.yaml", "fit.json", "data/notes.txt"})
    void aUsersFileInTheWayIsKept(String name) throws IOException {
        Files.createDirectories(out.resolve(name).getParent());
        Files.writeString(out.resolve(name), "mine");
        assertRefused(name, "not part of an earlier result");
        assertThat(out.resolve(name)).hasContent("mine");
        assertThat(out.toFile().list()).hasSize(1);
    }

    @Test
    void anEditedResultIsKept() throws IOException {
        write(2);
        edit(out.resolve("summary.csv"), "year,", "my year,");
        assertRefused("summary.csv", "was changed");
        assertThat(record().get("objective").asDouble()).isEqualTo(2);
    }

    @Test
    void aResultReopensWithoutItsOriginalFiles() throws IOException {
        Files.writeString(files.resolve("w.dat"), "weights\n1 2\n2001 2004\n1 2\n2\n4 NA\n");
        Files.writeString(files.resolve("model.yaml"), """
                name: "Small: #1"
                data: .
                fbar: 2-3
                recruitment: ricker
                catchability: free
                observationVariance: {sd: constant}
                fleets:
                  Spring trawl: {weights: w.dat, power: constant}
                """);
        Assessment original = ModelFiles.read(files, CATALOGUE);
        ResultFolder.write(GivenFit.of(original, 2), CATALOGUE, out);
        Files.move(files, scratch.resolve("gone"));
        out = Files.move(out, scratch.resolve("moved"));

        Assessment reopened = ModelFiles.read(out, CATALOGUE);
        assertThat(reopened.stock()).isEqualTo(original.stock());
        assertThat(reopened.stock().fleets().get(1).weights().orElseThrow().get(2002, 1))
                .isEqualTo(4);
        assertThat(reopened.settings().fbar()).contains(new Range(2, 3));
        assertThat(reopened.settings().recruitment().name()).isEqualTo("ricker");
        assertThat(reopened.settings().fleet("Spring trawl").power()).isPresent();
        List<String> model = lines("model.yaml");
        ResultFolder.write(GivenFit.of(reopened, 3), CATALOGUE, out);
        assertThat(lines("model.yaml")).isEqualTo(model);
    }

    @Test
    void aUsersFileAmongTheSavedDataIsKept() throws IOException {
        write(2);
        Files.writeString(out.resolve("data/.DS_Store"), "litter");
        write(3);
        Files.writeString(out.resolve("data/notes.txt"), "mine");
        assertRefused("notes.txt");
        assertThat(out.resolve("data/notes.txt")).hasContent("mine");
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        write(2);
        edit(out.resolve("fit.json"), "\"formatVersion\": 1", "\"formatVersion\": 2");
        assertRefused("fit.json", "format version 2");
    }

    @Test
    void aStocksOwnFolderIsRefused() {
        out = files;
        assertRefused("a stock's own files");
    }

    @Test
    void aPathThroughAFileIsRefused() {
        out = files.resolve("cn.dat/results");
        assertRefused("cn.dat is not a folder");
    }

    @Test
    void checkingMakesNothing() {
        ResultFolder.checkWritable(out);
        assertThat(out.getParent()).doesNotExist();
    }

    @Test
    void writersTakeTurns() throws IOException {
        IntStream.range(0, 6).parallel().forEach(this::write);
        assertThat(lines("summary.csv").get(1))
                .startsWith("2001," + record().get("objective").asInt() + ",");
    }
}
