package sam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.io.SimulationFolder;
import sam.io.internal.result.SimulationFiles;
import sam.multistock.JointFit;

@Command(
        description = "Fit a model, and write data sets that are simulated from the fit.",
        footer = "  sam simulate examples/glimmerfish --runs 3 --seed 1 --out results/simulated")
final class SimulateCommand extends SamCommand {
    @Mixin
    ModelArgument model = new ModelArgument();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 2,
            description = "The folder of the runs. Default: results/NAME-simulated.")
    @Nullable
    Path out;

    @Option(names = "--runs", paramLabel = "N", order = 3, description = "How many data sets to write. Default: 1.")
    int runs = 1;

    @Option(
            names = "--keep-states",
            order = 4,
            description = "Keep the estimated N and F, and simulate only the observations.")
    boolean keepStates;

    SimulateCommand(Terminal terminal) {
        super("simulate", terminal);
    }

    @Override
    int run(Sam sam) {
        SimulationFolder.Plan plan = new SimulationFolder.Plan(runs, seed, keepStates);
        GivenModel given = model.open(sam.catalogue(), terminal);
        Path folder = writable(plan);
        Fit fit = given.fit(sam);
        return finish(
                FitReport.print(fit, terminal),
                folder,
                () -> SimulationFiles.write(FittedModel.of(fit), sam.catalogue(), runs, seed, keepStates, folder));
    }

    @Override
    Optional<Action> joint() {
        return Optional.of(sam -> {
            SimulationFolder.Plan plan = new SimulationFolder.Plan(runs, seed, keepStates);
            GivenJoint given = model.openJoint(sam.catalogue(), terminal);
            Path folder = writable(plan);
            JointFit fit = given.fit(sam);
            return finish(
                    JointReport.print(fit, terminal),
                    folder,
                    () -> SimulationFiles.write(fit.model(), sam.catalogue(), runs, seed, keepStates, folder));
        });
    }

    private Path writable(SimulationFolder.Plan plan) {
        Path folder = out == null ? Path.of(model.defaultResults() + "-simulated") : out;
        SimulationFolder.checkWritable(plan, folder);
        return folder;
    }

    /** Takes the exit status of the fit, and returns it. */
    private int finish(int status, Path folder, Supplier<List<String>> write) {
        if (status == ExitStatus.SUCCESS) {
            new ResultWriter(folder, terminal, write).finish();
            terminal.report(List.of(
                    "",
                    runs + (runs == 1 ? " data set" : " data sets") + ", simulated with seed " + seed
                            + (runs == 1 ? ", is in " : ", are in ") + folder));
        } else {
            terminal.message("Nothing was simulated, since the fit did not converge.");
        }
        return status;
    }
}
