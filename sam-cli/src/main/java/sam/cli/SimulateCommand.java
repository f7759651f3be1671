package sam.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.io.SimulationFolder;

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
        Path folder = out == null ? Path.of(model.defaultResults() + "-simulated") : out;
        SimulationFolder.checkWritable(plan, folder);
        FittedModel fit = given.fit(sam);
        int status = FitReport.print(fit, terminal);
        if (status == ExitStatus.SUCCESS) {
            new ResultWriter(folder, terminal, () -> SimulationFolder.write(fit, sam.catalogue(), plan, folder))
                    .finish();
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
