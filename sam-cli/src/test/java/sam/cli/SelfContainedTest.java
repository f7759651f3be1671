package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The result of a model that names every kind of file and a plugin, moved elsewhere after those files were deleted. */
class SelfContainedTest {
    @TempDir
    static Path scratch;

    /** A study calls a model after its folder, so these all have one name. */
    private static Path stock(String place) throws IOException {
        return Files.createDirectories(scratch.resolve(place)).resolve("stock");
    }

    private static Path model(String name) throws IOException {
        Path folder = stock(name);
        Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve("data"));
        Files.writeString(
                folder.resolve("heat.csv"),
                IntStream.range(2000, 2040)
                        .mapToObj(year -> year + "," + year % 3 / 3.0)
                        .collect(Collectors.joining("\n", "year,heat\n", "\n")));
        Files.writeString(
                folder.resolve("data/marks.txt"),
                IntStream.range(0, 12)
                        .mapToObj(i -> (2014 + i / 2) + " " + (2015 + i / 2 + i % 2) + " " + (2011 + i / 2)
                                + " 2000 500 " + (3 + i * 7 % 23) + " 1")
                        .collect(Collectors.joining("\n", "ReleaseY RecaptureY Yearclass Nscan R r Type\n", "\n")));
        Files.writeString(
                folder.resolve("known.csv"),
                IntStream.rangeClosed(1, 6)
                        .mapToObj(a -> IntStream.rangeClosed(1, 6)
                                .mapToObj(b -> "," + Math.pow(0.3, Math.abs(a - b)))
                                .collect(Collectors.joining("", "2018," + a, "")))
                        .collect(Collectors.joining("\n", "year,age,1,2,3,4,5,6\n", "\n")));
        Files.writeString(folder.resolve("w.dat"), "weights\n1 2\n1990 2024\n1 8\n2\n0.5 1 1.1 2 2 NA 1 0.7\n");
        Files.writeString(folder.resolve("X.csv"), "1,0\n1,0.7\n1,1.1\n1,1.4\n1,1.6\n1,1.8\n");
        Files.writeString(folder.resolve("own.cfg"), "$fbarRange\n3 6\n");
        return Files.writeString(folder.resolve("model.yaml"), """
                name: Glimmerfish
                data: {folder: data, tags: marks.txt}
                config: own.cfg
                years: 2012-2024
                covariates: heat.csv
                recruitment: linear-trend
                recruitmentCovariates: [heat]
                fleets:
                  Spring: {weights: w.dat, catchability: polynomial}
                  Autumn: {givenCorrelations: known.csv, catchability: {type: matrix, design: X.csv}}
                referencePoints: {given: {Blim: 20000}}
                forecast: {simulations: 20}
                mse: {years: 2, replicates: 1, rules: {steady: {type: constant-f, f: 0.3}}}
                """);
    }

    @BeforeAll
    static void fitMoveAndDelete() throws IOException {
        model("kept");
        Files.move(Results.fit(model("deleted"), scratch.resolve("first")).folder(), stock("moved"));
        delete("deleted");
    }

    private static void delete(String place) throws IOException {
        try (Stream<Path> files = Files.walk(stock(place))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static Map<String, String> written(String line, String model) throws IOException {
        Path out = Files.createTempDirectory(scratch, "out");
        Run run = sam(Stream.concat(Stream.of(line.split(" ")), Stream.of(stock(model), "--seed", 3, "--out", out))
                        .toArray())
                .succeeded();
        assertThat(run.out().contains("Reopened the fit in"))
                .isEqualTo(Files.exists(stock(model).resolve("fit.json")));
        assertThat(run.err()).doesNotContain("fitted anew");
        return new Results(out).contents();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fit",
                "forecast",
                "refpoints",
                "retro --peels 1",
                "residuals",
                "leaveout",
                "jitter --runs 1",
                "selftest --runs 1",
                "profile --mortality --points 3",
                "simulate",
                "validate --scheme cross --years 2018"
            })
    void aCommandGivesTheSameBytesAsFromTheOriginalFiles(String line) throws IOException {
        Map<String, String> fresh = written(line, "kept");
        Map<String, String> reopened = written(line, "moved");
        assertThat(reopened.keySet()).isEqualTo(fresh.keySet());
        fresh.forEach((name, text) -> assertThat(reopened.get(name)).as(name).isEqualTo(text));
    }

    /** An evaluation cannot simulate tags, so it has a result of its own. */
    @Test
    void anEvaluationGivesTheSameBytesToo() throws IOException {
        Path model = model("untagged");
        Files.writeString(model, Files.readString(model).replace(", tags: marks.txt", ""));
        Results.fit(model, stock("untagged-result"));
        Map<String, String> fresh = written("mse", "untagged");
        delete("untagged");
        assertThat(written("mse", "untagged-result")).containsKey("mse.json").isEqualTo(fresh);
    }

    @Test
    void commandsThatNeedNoFitReadItToo() throws IOException {
        Path moved = stock("moved");
        assertThat(sam("check", moved).succeeded().out())
                .isEqualTo(sam("check", stock("kept")).out());
        sam("report", moved).succeeded();
    }
}
