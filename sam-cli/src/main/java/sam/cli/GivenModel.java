package sam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.result.SavedFit;
import sam.core.Sam;
import sam.io.ModelFiles;
import sam.io.ResultFolder;

/** A MODEL of the command line. Every command gets its fit from here: reopened if it is a result, and otherwise found. */
final class GivenModel {
    private final Path path;
    private final Assessment assessment;
    private final @Nullable SavedFit saved;
    private final Terminal terminal;

    private GivenModel(Path path, Assessment assessment, @Nullable SavedFit saved, Terminal terminal) {
        this.path = path;
        this.assessment = assessment;
        this.saved = saved;
        this.terminal = terminal;
    }

    static GivenModel read(Path path, @Nullable String smoother, Catalogue catalogue, Terminal terminal) {
        Path folder = folderOf(path);
        String refusal = "";
        if (ResultFolder.holdsFit(folder)) {
            refusal = replacedIn(path);
            if (smoother == null) {
                try {
                    SavedFit saved = ResultFolder.read(folder, catalogue);
                    return new GivenModel(path, saved.assessment(), saved, terminal);
                } catch (InputException e) {
                    refusal = String.valueOf(e.getMessage());
                }
            }
        }
        Assessment assessment =
                smoother == null ? ModelFiles.read(path, catalogue) : ModelFiles.read(path, catalogue, smoother);
        if (!refusal.isEmpty()) {
            warnOfRefit(refusal, terminal);
        }
        return new GivenModel(path, assessment, null, terminal);
    }

    Assessment assessment() {
        return assessment;
    }

    /** This model with settings that play no part in the fit, such as a forecast's. */
    GivenModel adjusted(UnaryOperator<Assessment> change) {
        return new GivenModel(path, change.apply(assessment), saved, terminal);
    }

    Fit fit(Sam sam) {
        if (saved == null) {
            return sam.fit(assessment);
        }
        try {
            Fit fit = sam.restore(new SavedFit(assessment, saved.optimum(), saved.biasCorrected(), saved.seconds()));
            terminal.report(List.of("Reopened the fit in " + path));
            return fit;
        } catch (InputException e) {
            warnOfRefit(path + ": " + e.getMessage(), terminal);
            return (saved.biasCorrected() ? sam.withBiasCorrection(true) : sam).fit(assessment);
        }
    }

    /** A result can be given by its model.yaml too. */
    static Path folderOf(Path path) {
        return path.endsWith("model.yaml") && !Files.isDirectory(path) ? path.resolveSibling("") : path;
    }

    static String replacedIn(Path path) {
        return "--smoother replaces part of the model in " + path;
    }

    static void warnOfRefit(String cause, Terminal terminal) {
        terminal.warn(List.of(cause + ". The saved fit is not used, and the model is fitted anew"));
    }
}
