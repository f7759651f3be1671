package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every process in every command, on a few years and ages of the simulated example. Some share a row, to save time. */
class ProcessGridTest {
    private static final String MODEL = """
        data: '%s'
        years: 2013-2024
        plusGroup: 5
        fbar: 3-4
        recruitment: ricker
        catchability: free
        observationVariance: {sd: constant}
        forecast:
          simulations: 50
          recruitment: model
          scenarios: {same: [{fScale: 1}, {fScale: 1}, {f: 0.3}]}
        referencePoints:
          given: {Blim: 20000}
          stochastic: {simulations: 10, years: 40, bootstrap: 0}
        mse:
          years: 2
          replicates: 1
          firstQuota: 5000
          rules: {steady: {type: constant-f, f: 0.3}}
        """;

    @TempDir
    Path folder;

    /**
     * One row of the grid.
     *
     * @param stock top-level keys
     * @param survey keys of one survey
     * @param held the centres of priors, for what so few data cannot tell
     * @param series a latent series that it must report and give residuals for; may be empty
     */
    record Row(String stock, String survey, Map<String, Double> held, String series) {
        static Row survey(String keys) {
            return new Row("", keys, Map.of(), "");
        }

        static Row drift(String stock, String survey, String name, String... correlations) {
            Map<String, Double> held = new TreeMap<>(Map.of(name + ".sd", 0.15));
            Stream.of(correlations).forEach(each -> held.put(name + "." + each, 0.5));
            return new Row(stock, survey, held, name + ".deviation");
        }

        @Override
        public String toString() {
            return stock + " " + survey;
        }
    }

    static Stream<Row> rows() {
        return Stream.of(
                Row.drift("", "catchabilityDrift: random-walk", "catchability-drift.Spring"),
                Row.drift("", "catchabilityDrift: ar1", "catchability-drift.Spring", "correlation"),
                Row.drift(
                        "",
                        "catchabilityDrift: age-year-ar1",
                        "catchability-drift.Spring",
                        "age-correlation",
                        "year-correlation"),
                new Row(
                        "naturalMortalityScale: constant",
                        "catchability: gaussian-process",
                        Map.of("natural-mortality-scale.1-5", 1.2),
                        ""),
                Row.drift("naturalMortalityDrift: ar1", "", "natural-mortality-drift", "correlation"),
                new Row("recruitmentErrors: ar1", "catchability: logistic", Map.of(), ""),
                new Row(
                        "recruitmentSdDrift: random-walk\nsurvival: {sdDrift: random-walk}\nfishing: {sdDrift: random-walk}",
                        "sdDrift: random-walk",
                        Map.of(
                                "recruitment-sd-drift.sd",
                                0.1,
                                "survival-sd-drift.sd",
                                0.1,
                                "fishing-sd-drift.Catch.sd",
                                0.1,
                                "observation-sd-drift.Spring.sd",
                                0.1),
                        "survival-sd-drift.deviation"),
                Row.survey("distribution: {type: student-t, degreesOfFreedom: 6}, detectionLimit: 20"),
                Row.survey("distribution: dirichlet, ageingError: ageing.csv"),
                Row.survey("distribution: multinomial, sampleSizes: 100"),
                Row.survey("distribution: dirichlet-multinomial, sampleSizes: 500"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void worksInEveryCommand(Row row) throws IOException {
        Results fit = Results.fit(write(row), folder.resolve("fit"));
        double objective = fit.objective();

        // Each command reopens the result folder, and so checks that the saved settings give the fitted model.
        run(fit, "forecast.csv", "ssb", "forecast");
        run(fit, "refpoints.csv", "ssb", "refpoints");
        run(fit, "residuals.csv", "residual", "residuals");
        run(fit, "mohn.csv", "rho", "retro", "--peels", "1");
        run(fit, "selftest.csv", "bias", "selftest", "--runs", "2");
        assertThat(fit.objective()).isEqualTo(objective);
        run(fit, elsewhere("simulated"), "simulated.csv", "ssb", "simulate", "--runs", "1");
        run(
                fit,
                elsewhere("validated"),
                "predictions.csv",
                "predicted",
                "validate",
                "--scheme",
                "forward",
                "--years",
                "2024");
        run(fit, elsewhere("mse"), "mse.csv", "ssb", "mse");

        Run.sam("report", fit.folder()).succeeded();
        if (!row.series().isEmpty()) {
            assertThat(Files.readString(fit.folder().resolve("process-residuals.csv")))
                    .contains("2020," + row.series());
            assertThat(Files.readString(fit.folder().resolve("report.html")))
                    .contains("derived.csv", "-drift.deviation,");
        }

        Path joint = Files.writeString(folder.resolve("joint.yaml"), "stocks: {one: fit, two: model.yaml}");
        Run.sam("forecast", joint, "--out", folder.resolve("joint")).succeeded();
        assertThat(new Results(folder.resolve("joint/stocks/two")).column("summary.csv", "ssb"))
                .containsExactly(fit.column("summary.csv", "ssb"), within(5.0));
    }

    private Path write(Row row) throws IOException {
        Files.writeString(
                folder.resolve("ageing.csv"),
                "0.9,0.1,0,0,0\n0.1,0.8,0.1,0,0\n0,0.1,0.8,0.1,0\n0,0,0.1,0.8,0.1\n0,0,0,0.1,0.9\n");
        Map<String, Double> held = new TreeMap<>(row.held());
        held.putAll(Map.of("recruitment.b", 1e-5, "survival-sd.2-5", 0.1));
        String priors = held.entrySet().stream()
                .map(each -> each.getKey() + ": {prior: {centre: " + each.getValue() + ", sd: 0.3}}")
                .collect(Collectors.joining(", "));
        return Files.writeString(
                folder.resolve("model.yaml"),
                MODEL.formatted(Run.EXAMPLE.resolve("data")) + row.stock() + "\nfleets: {Eggs: {use: false}, Spring: {"
                        + row.survey() + "}}\nparameters: {" + priors + "}\n");
    }

    private Results elsewhere(String name) {
        return new Results(folder.resolve(name));
    }

    private static void run(Results fit, String file, String column, String... command) throws IOException {
        run(fit, fit, file, column, command);
    }

    /** The command must succeed, and write finite numbers. */
    private static void run(Results fit, Results out, String file, String column, String... command)
            throws IOException {
        Run.sam(Stream.concat(Stream.of(command), Stream.of(fit.folder(), "--out", out.folder()))
                        .toArray())
                .succeeded();
        assertThat(DoubleStream.of(out.column(file, column)))
                .as("%s of %s", column, file)
                .isNotEmpty()
                .allMatch(Double::isFinite);
    }
}
