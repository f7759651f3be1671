package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MseCommandTest {
    private static final String POINTS = "referencePoints: {given: {Fmsy: 0.3, Blim: 20000, MSYBtrigger: 28000}}";
    private static final String RULES = """
              years: 2
              replicates: 3
              firstQuota: 5000
              implementation: {sd: 0.1}
              periods: {last: 2027}
              rules:
                advice: {type: ices, grid: {f: [0.2, 0.4], maxIncrease: [0.1, null]}}
                survey: index
            """;

    @TempDir
    Path scratch;

    /** The first line of the {@code mse} section is the file's eighth. */
    private Path model(String name, String more, String mse) throws IOException {
        return Files.writeString(
                scratch.resolve(name + ".yaml"), """
                data: '%s'
                years: 2010-2024
                fbar: 3-6
                catchability: free
                observationVariance: {sd: constant}
                %s
                mse:
                %s
                """.formatted(Run.EXAMPLE.resolve("data"), more, mse));
    }

    private static Map<String, String> tables(Path folder) throws IOException {
        Map<String, String> texts = Run.texts(folder);
        texts.keySet().removeIf(name -> !name.startsWith("mse"));
        assertThat(texts).containsKeys("mse.csv", "mse-years.csv", "mse-replicates.csv", "mse-rules.csv");
        return texts;
    }

    private Map<String, String> evaluate(Path model, String out, Object... options) throws IOException {
        sam(Stream.concat(Stream.of("mse", model, "--out", scratch.resolve(out)), Stream.of(options))
                        .toArray())
                .succeeded();
        return tables(scratch.resolve(out));
    }

    @Test
    void aSeedGivesTheSameBytesOnAnyNumberOfThreadsAndFromTheResultsOwnRecord() throws IOException {
        Path model = model("model", POINTS, RULES);
        Map<String, String> one = evaluate(model, "one", "--seed", 5, "--threads", 1);

        assertThat(evaluate(model, "three", "--seed", 5, "--threads", 3)).isEqualTo(one);
        assertThat(evaluate(scratch.resolve("one/mse.yaml"), "again", "--seed", 5))
                .isEqualTo(one);
        assertThat(evaluate(model, "other", "--seed", 6).get("mse.csv")).isNotEqualTo(one.get("mse.csv"));
        assertThat(Files.readString(scratch.resolve("one/mse.csv")))
                .containsSubsequence(
                        "advice (f 0.2, maxIncrease 0.1)\",last,2027,2027,3,0,",
                        "advice (f 0.2, maxIncrease none)",
                        "advice (f 0.4, maxIncrease 0.1)",
                        "advice (f 0.4, maxIncrease none)",
                        "survey");
    }

    @Test
    void anOperatingModelIsKeptWithTheResult() throws IOException {
        Path model = model("model", POINTS, "  {years: 1, replicates: 2, rules: {a: index}}");
        Path truth = model("truth", "recruitment: constant", "  {rules: {unused: index}}");
        Map<String, String> first = evaluate(model, "one", "--operating-model", truth);

        assertThat(first.get("mse.csv")).isNotEqualTo(evaluate(model, "own").get("mse.csv"));
        assertThat(evaluate(
                        scratch.resolve("one/mse.yaml"),
                        "again",
                        "--operating-model",
                        scratch.resolve("one/mse-operating-model")))
                .isEqualTo(first);
    }

    @Test
    void aKilledProcessResumesWithEveryReplicateThatItFinished() throws IOException, InterruptedException {
        String mse = "  {years: 3, replicates: 24, firstQuota: 5000, rules: {a: {type: constant-f, f: 0.3}}}";
        Path model = model("model", POINTS, mse);
        Path out = scratch.resolve("killed");
        Process process = Run.start(
                scratch,
                "-XX:TieredStopAtLevel=1",
                Main.class.getName(),
                "mse",
                model.toString(),
                "--out",
                out.toString(),
                "--threads",
                "1",
                "--quiet");
        try {
            while (process.isAlive() && finished(out) < 3) {
                Thread.sleep(2);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        long finished = finished(out);
        assertThat(finished).isBetween(3L, 23L);

        Run changed = sam(
                        "mse",
                        model("changed", POINTS, mse.replace("{type: constant-f, f: 0.3}", "index")),
                        "--out",
                        out)
                .succeeded();
        Run resumed = sam("mse", model, "--out", out).succeeded();

        assertThat(changed.err()).doesNotContain("resuming");
        assertThat(resumed.err()).contains("resuming, with " + finished + " of 24 done before");
        assertThat(tables(out)).isEqualTo(evaluate(model, "whole"));
        assertThat(out.resolve(".sam-journal")).doesNotExist();
    }

    private static long finished(Path out) throws IOException {
        Path journal = out.resolve(".sam-journal");
        return Files.isDirectory(journal)
                ? Run.texts(journal).values().stream()
                        .flatMap(String::lines)
                        .filter(line -> !line.isEmpty())
                        .count()
                : 0;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "years: 0 | the number of years must be from 1 to 500",
                "replicate: 5 | unknown key 'replicate'",
                "firstQuota: -1 | cannot be below zero",
                "implementation: {correlation: 1} | must be above -1 and below 1",
                "operatingModel: {recruitmentFactor: 0} | must be above zero",
                "assessment: {parameters: frozen} | frozen",
                "periods: {early: 2025-2027} | 'early', 2025-2027, is not within the years of the rules' quotas, 2026-2045",
                "surveyIntervals: {Sprung: 2} | unknown fleet 'Sprung'",
                "surveyIntervals: {Catch: 2} | Catch is not a survey"
            })
    void aBadSettingIsRefusedAtItsLine(String setting, String cause) throws IOException {
        Path model = model("model", POINTS, "  rules: {a: index}\n  " + setting);

        assertThat(sam("mse", model, "--out", scratch.resolve("out")).refusal()).contains("model.yaml, line 9", cause);
        assertThat(scratch.resolve("out/mse.csv")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "icse | 'icse'",
                "{f: 0.3} | name the harvest rule with 'type'",
                "{type: ices, maxDecrease: 20} | a fraction of the last quota",
                "{type: ices, grid: {ff: [1]}} | unknown key 'ff'",
                "{type: ices, grid: {f: []}} | at least one value",
                "{type: ices, grid: {f: [0.1, 0.1]}} | two rules are named",
                "{type: ices, f: 1, grid: {f: [2]}} | both in the grid and beside it",
                "{type: index, survey: Winter} | 'Winter' is not among the surveys",
                "constant-f | set its option 'f', or give Fmsy"
            })
    void aBadRuleIsRefusedAtItsLine(String rule, String cause) throws IOException {
        Path model = model("model", "referencePoints: {given: {Blim: 20000}}", "  rules:\n    a: " + rule);

        assertThat(sam("mse", model, "--out", scratch.resolve("out")).refusal()).contains("model.yaml, line 9", cause);
    }

    @Test
    void allMistakesComeInOneRun() throws IOException {
        Path model = model(
                "model", POINTS, "  years: 0\n  maxF: 20\n  rules:\n    a: icse\n    b: {type: index, recent: 0}");

        assertThat(sam("mse", model).refusal()).contains("line 8", "line 9", "line 11", "line 12");
    }

    @Test
    void whatIsMissingIsNamed() throws IOException {
        assertThat(sam("mse", Run.EXAMPLE).refusal()).contains("no harvest rules to test");
        assertThat(sam("mse", model("model", "", RULES)).refusal()).contains("need Blim");
        assertThat(sam("mse", model("model", POINTS, RULES), "--replicates", 0).refusal())
                .contains("--replicates", "from 1 to");
    }

    @Test
    void theRulesAreListedWithTheOtherComponents() {
        for (String command : List.of("plugins", "schema")) {
            assertThat(sam(command).succeeded().out())
                    .contains("constant-f", "maxDecrease", "The quota follows the trend of one survey");
        }
    }
}
