package sam.cli;

import java.util.List;
import sam.api.AssessmentModel;
import sam.api.result.ResultTable;
import sam.diagnostics.Posterior;
import sam.diagnostics.SamplingRequest;
import sam.diagnostics.tables.PosteriorTables;
import sam.io.ResultFiles;

/** Prints a posterior, and adds its files. */
final class PosteriorOutput {
    private PosteriorOutput() {}

    static void write(Posterior posterior, SamplingRequest sampling, Terminal terminal, ResultFiles files) {
        List<ResultTable> tables = PosteriorTables.of(posterior);
        files.tables(tables);
        AssessmentModel model = posterior.draws().fit().model();
        if (model.isJoint()) {
            model.stocks()
                    .keySet()
                    .forEach(stock -> files.include(new ResultFiles(files.command())
                            .tables(List.of(PosteriorTables.summary(posterior, stock)))
                            .inStock(model, stock)));
        }
        terminal.report(List.of(size(sampling), ""));
        List<ResultTable.Row> priors =
                ResultTable.find(tables, "posterior-priors.csv").rows();
        if (!priors.isEmpty()) {
            terminal.report(new TableView(priors)
                    .text("Not held by the data", "name")
                    .text("Default prior", "prior")
                    .lines());
        }
        terminal.report(List.of("Whatever has no prior is flat on its working scale.", ""));
        terminal.report(beside(posterior.marginals()));
        terminal.report(List.of("", posterior.converged() ? "The chains converged:" : "The chains did NOT converge:"));
        terminal.report(posterior.checks().stream()
                .map(check -> "  " + (check.passed() ? "passed: " : "FAILED: ") + check.text())
                .toList());
        if (!posterior.converged()) {
            terminal.message(
                    "The chains did not converge, and their draws must not be used. Try more --draws"
                            + " for R-hat and the effective sizes, and a higher --acceptance or firmer priors for divergences.");
        }
    }

    static String size(SamplingRequest sampling) {
        return sampling.chains() + " x " + sampling.draws() + " draws, after a warm-up of " + sampling.warmup()
                + ", with seed " + sampling.seed() + ".";
    }

    /** The parameters, and each series in its last year. */
    private static List<String> beside(List<Posterior.Marginal> marginals) {
        TextTable screen =
                new TextTable("lrrrrrrrr", "", "Median", "Low", "High", "Laplace", "Low", "High", "R-hat", "ESS");
        for (int i = 0; i < marginals.size(); i++) {
            Posterior.Marginal each = marginals.get(i);
            if (each.year().isEmpty()
                    || i + 1 == marginals.size()
                    || !marginals.get(i + 1).name().equals(each.name())) {
                screen.add(
                        each.label(),
                        Numbers.brief(each.posterior().value()),
                        Numbers.brief(each.posterior().low()),
                        Numbers.brief(each.posterior().high()),
                        Numbers.brief(each.laplace().value()),
                        Numbers.brief(each.laplace().low()),
                        Numbers.brief(each.laplace().high()),
                        Numbers.fixed(each.rhat(), 3),
                        Numbers.fixed(each.bulkSize(), 0));
            }
        }
        return screen.lines();
    }
}
