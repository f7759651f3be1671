package sam.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Refit;
import sam.diagnostics.Retro;
import sam.diagnostics.RetroBootstrap;
import sam.diagnostics.RhoSlope;
import sam.diagnostics.tables.RetroTables;
import sam.io.ResultFiles;

@Command(
        description = "Refit without the last years, and give Mohn's rho with its limits.",
        footer = "  sam retro examples/glimmerfish --peels 5 --bootstrap 100")
final class RetroCommand extends AnalysisCommand {
    @Option(names = "--peels", paramLabel = "N", order = 3, description = "How many years to take off. Default: 5.")
    int peels = RetroReport.USUAL_PEELS;

    @Option(
            names = "--bootstrap",
            paramLabel = "N",
            order = 4,
            description = "Repeat the analysis on N simulated data sets, to find the rho that chance gives.")
    int bootstrap;

    @Option(
            names = "--keep-states",
            order = 5,
            description = "In the bootstrap, keep the estimated N and F, and simulate only the observations.")
    boolean keepStates;

    @Option(
            names = "--slopes",
            order = 6,
            description = "Find how rho changes with each observation and biological input.")
    boolean slopes;

    @Mixin
    SparkOption spark = new SparkOption();

    RetroCommand(Terminal terminal) {
        super("retro", terminal);
    }

    @Override
    void checkOptions() {
        atLeast(1, peels, "--peels");
        atLeast(0, bootstrap, "--bootstrap");
        if (keepStates && bootstrap == 0) {
            throw new InputException("--keep-states needs --bootstrap");
        }
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        ByStock<Retro> retros = Retro.of(fit, peels, batch);
        Optional<ByStock<RetroBootstrap>> simulated =
                bootstrap > 0 && retros.first().peels().stream().anyMatch(Refit::converged)
                        ? Optional.of(Retro.bootstrap(retros, bootstrap, seed, keepStates, batch))
                        : Optional.empty();
        parts(fit, files)
                .refits(
                        retros.map((retro, place) -> new RetroReport(
                                retro, simulated.map(all -> all.parts().get(place)))),
                        (stock, own, tables) -> own.series(terminal, tables),
                        whole -> whole.write(terminal, files));
        if (slopes) {
            ByStock<List<RhoSlope>> found = Retro.slopes(retros, Retro.Convention.LAST_YEAR, batch);
            found.stocks()
                    .forEach((name, own) -> files.include(new ResultFiles(files.command())
                            .tables(List.of(RetroTables.slopes(own, fit.model())))
                            .inStock(fit.model(), name)));
            found.total().ifPresent(all -> files.tables(List.of(RetroTables.slopes(all, fit.model()))));
        }
    }
}
