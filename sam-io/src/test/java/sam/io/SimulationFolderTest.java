package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.settings.Choice;
import sam.api.settings.ModelSettings;
import sam.core.Sam;
import sam.io.SimulationFolder.Plan;
import sam.io.internal.stock.SmallStock;

class SimulationFolderTest {
    private static final Catalogue CATALOGUE = Sam.create().catalogue();

    @TempDir
    Path scratch;

    private Fit fit;
    private Path out;

    @BeforeEach
    void makeFit() throws IOException {
        Stock stock = SmallStock.read(SmallStock.write(scratch.resolve("stock")));
        fit = GivenFit.of(new Assessment(stock, ModelSettings.builder().build()), 2);
        out = scratch.resolve("out");
    }

    private void write(int runs, long seed) {
        SimulationFolder.write(fit, CATALOGUE, new Plan(runs, seed, false), out);
    }

    private double catchOf(String run) {
        return ModelFiles.read(out.resolve(run), CATALOGUE)
                .stock()
                .fleets()
                .get(0)
                .observations()
                .get(2001, 1);
    }

    @Test
    void theTruthHoldsParametersAndStates() throws IOException {
        write(1, 1);
        assertThat(Files.readAllLines(out.resolve("run-0001/truth.csv")))
                .containsExactly(
                        "quantity,name,year,age,value",
                        "parameter,recruitment.a,,,2.5",
                        "recruitment,,2001,,10",
                        "ssb,,2001,,7",
                        "fbar,,2001,,0.625",
                        "n,,2001,1,10",
                        "n,,2001,2,20",
                        "n,,2001,3,30",
                        "f,,2001,1,0.25",
                        "f,,2001,2,0.5",
                        "f,,2001,3,0.75");
        SimulationFolder.write(fit, CATALOGUE, new Plan(1, 1, true), out);
        assertThat(Files.readAllLines(out.resolve("run-0001/truth.csv"))).contains("n,,2001,1,100");
    }

    @Test
    void aRunDependsOnlyOnTheSeedAndItsNumber() {
        write(3, 1);
        double second = catchOf("run-0002");
        assertThat(catchOf("run-0001")).isNotEqualTo(second);
        write(2, 1);
        assertThat(catchOf("run-0002")).isEqualTo(second);
        assertThat(out.resolve("run-0003")).doesNotExist();
        write(2, 2);
        assertThat(second).isNotIn(catchOf("run-0001"), catchOf("run-0002"));
    }

    @Test
    void aUsersFileInARunIsKept() throws IOException {
        write(2, 1);
        double before = catchOf("run-0001");
        Path notes = Files.writeString(out.resolve("run-0002/notes.txt"), "mine");
        assertThatThrownBy(() -> write(1, 2)).isInstanceOf(InputException.class).hasMessageContaining("notes.txt");
        assertThat(notes).hasContent("mine");
        assertThat(catchOf("run-0001")).isEqualTo(before);
    }

    @Test
    void simulationsAndAFitShareAFolder() {
        ResultFolder.write(fit, CATALOGUE, out);
        write(1, 1);
        ResultFolder.write(fit, CATALOGUE, out);
        write(2, 1);
        assertThat(out.toFile().list()).contains("fit.json", "summary.csv", "simulation.json", "run-0002");
    }

    @Test
    void simulationsAndTheFitOfAnotherModelReplaceEachOther() throws IOException {
        Fit other = GivenFit.of(
                new Assessment(
                        fit.assessment().stock(),
                        ModelSettings.builder().recruitment(Choice.of("ricker")).build()),
                fit.objective());
        write(2, 1);
        Files.writeString(out.resolve("notes.txt"), "mine");

        ResultFolder.write(other, CATALOGUE, out);
        assertThat(out.toFile().list())
                .contains("fit.json", "notes.txt")
                .doesNotContain("simulation.json", "simulation.html", "simulated.csv", "run-0001");

        write(1, 1);
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        ".sam-lock", "notes.txt", "simulation.json", "simulation.html", "simulated.csv", "run-0001");
    }

    @Test
    void aFailedFitOrNoRunsAreRefused() {
        assertThatThrownBy(() -> write(0, 1)).isInstanceOf(InputException.class).hasMessageContaining("from 1 to 1000");
        fit = new GivenFit(fit.assessment(), Optional.of("no start"), 2, OptionalDouble.empty());
        assertThatThrownBy(() -> write(1, 1)).hasMessageContaining("did not converge");
        assertThat(out).doesNotExist();
    }
}
