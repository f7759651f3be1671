package sam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.result.SavedModel;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.io.ModelFiles;
import sam.io.ResultFolder;
import sam.multistock.result.JointOutline;

/**
 * A MODEL of the command line. Every command gets its fit from here: reopened if it is a result, and otherwise found.
 *
 * @param saved the fit that the path holds, if it can be used
 */
record GivenModel(
        Path path, AssessmentModel model, @Nullable SavedModel saved, Terminal terminal) {
    static GivenModel read(Path path, @Nullable String smoother, Catalogue catalogue, Terminal terminal) {
        // A result can be given by its model.yaml too.
        Path folder = path.endsWith("model.yaml") && !Files.isDirectory(path) ? path.resolveSibling("") : path;
        String refusal = "";
        if (ResultFolder.holdsModel(folder)) {
            refusal = "--smoother replaces part of the model in " + path;
            if (smoother == null) {
                try {
                    SavedModel saved = ResultFolder.readModel(folder, catalogue);
                    return new GivenModel(path, saved.model(), saved, terminal);
                } catch (InputException e) {
                    refusal = String.valueOf(e.getMessage());
                }
            }
        }
        GivenModel given = unfitted(path, smoother, catalogue, terminal);
        if (!refusal.isEmpty()) {
            given.warnOfRefit(refusal);
        }
        return ModelFiles.base(path)
                .filter(ResultFolder::holdsFit)
                .map(base -> given.withFitOf(base, catalogue))
                .orElse(given);
    }

    /** A file that changes nothing in the fit of the result that is its base keeps that fit, and its warnings. */
    private GivenModel withFitOf(Path base, Catalogue catalogue) {
        try {
            SavedModel fit = ResultFolder.readModel(base, catalogue);
            if (ModelFiles.fingerprint(model, catalogue).equals(ModelFiles.fingerprint(fit.model(), catalogue))) {
                List<String> warnings = fit.model().first().warnings();
                return new GivenModel(
                        path,
                        model.withEach((name, own) -> new Assessment(own.stock(), own.settings(), warnings)),
                        fit,
                        terminal);
            }
        } catch (InputException e) {
            warnOfRefit(String.valueOf(e.getMessage()));
        }
        return this;
    }

    /** The data and settings alone. */
    static GivenModel unfitted(Path path, @Nullable String smoother, Catalogue catalogue, Terminal terminal) {
        return new GivenModel(path, ModelFiles.readModel(path, catalogue, smoother), null, terminal);
    }

    /** This model with settings that play no part in the fit, such as a forecast's. */
    GivenModel adjusted(UnaryOperator<AssessmentModel> change) {
        AssessmentModel changed = change.apply(model)
                .withEach((name, own) ->
                        own.withImported(model.stocks().getOrDefault(name, own).imported()));
        return new GivenModel(path, changed, saved, terminal);
    }

    JointOutline outline(Sam sam) {
        return named(() -> sam.outline(model));
    }

    FittedModel fit(Sam sam) {
        if (saved != null) {
            try {
                FittedModel fit =
                        sam.restore(new SavedModel(model, saved.optimum(), saved.biasCorrected(), saved.seconds()));
                terminal.report(List.of("Reopened the fit in " + path));
                return fit;
            } catch (InputException e) {
                warnOfRefit(path + ": " + e.getMessage());
            }
        }
        Sam fitter = saved != null && saved.biasCorrected() ? sam.withBiasCorrection(true) : sam;
        return named(() -> fitter.fit(model));
    }

    /** Names a joint model in a refusal that points to no line of its own file. */
    private <T> T named(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            throw !model.isJoint() || message.startsWith(path.normalize().toString())
                    ? e
                    : new InputException(path + ": " + message, e);
        }
    }

    private void warnOfRefit(String cause) {
        terminal.warn(List.of(cause + ". The saved fit is not used, and the model is fitted anew"));
    }
}
