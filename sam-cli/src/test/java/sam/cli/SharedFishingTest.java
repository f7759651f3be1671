package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An F that two fleets share, under a recruitment spline. */
class SharedFishingTest {
    private static final String SHARED = "fleets: {1: {sharedFishing: [{ages: 7-8, fleet: 2, age: 2}]}}";
    private static final String ROWS = "$keyLogFsta\n0 1 2 3 4 4 6 6\n5 6 7 8 9 10 11 11\n"
            + "-1 ".repeat(8).concat("\n").repeat(4);

    @TempDir
    Path scratch;

    @Test
    void everyCommandTakesIt() throws IOException {
        Path model = TwoFleets.write(scratch, SHARED + """

                recruitment: {type: spline, knots: [20000, 50000, 100000]}
                referencePoints: {given: {Blim: 20000}}
                forecast: {simulations: 20, scenarios: {same: [{fScale: 1}, {fScale: 1}]}}
                mse: {years: 3, replicates: 1, rules: {steady: {type: constant-f, f: 0.3}}}""");
        Path fit = Results.fit(model, scratch.resolve("fit")).folder();
        for (String command : List.of("forecast", "refpoints", "mse")) {
            assertThat(sam(command, fit, "--out", fit).succeeded().out()).contains("Reopened");
        }
    }

    @Test
    void modelCfgGivesTheStateToTheLastFleet() throws IOException {
        Path model = TwoFleets.write(scratch, SHARED);
        double yaml = Results.fit(model, scratch.resolve("yaml")).objective();
        Files.writeString(scratch.resolve("model.cfg"), ROWS);
        Files.writeString(model, Files.readString(model).replace(SHARED, "config: model.cfg"));
        assertThat(Results.fit(model, scratch.resolve("cfg")).objective()).isCloseTo(yaml, within(1e-6));

        Files.writeString(
                scratch.resolve("model.cfg"), ROWS.replace("4 4 6 6", "4 4 5 5").replace("\n5 6", "\n2 6"));
        assertThat(sam("check", model).refusal()).contains("must have consecutive numbers, not [0, 1, 3, 4, 5]");
    }

    @Test
    void mistakesAreNamed() throws IOException {
        Path model = TwoFleets.write(scratch, SHARED);
        String text = Files.readString(model);
        Files.writeString(model, text.replace("fleet: 2", "fleet: Spring"));
        assertThat(sam("check", model).refusal()).contains("Spring must be another catch fleet");
        Files.writeString(model, text.replace("{1: {", "{1: {fishing: {states: [1, 2-8]}, "));
        assertThat(sam("check", model).refusal()).contains("must be left out of the states");
        Files.writeString(model, text + "recruitment: spline\n");
        assertThat(sam("check", model).refusal()).contains("line 7", "three or more 'knots'");
    }
}
