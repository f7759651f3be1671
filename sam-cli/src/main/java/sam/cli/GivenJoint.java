package sam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.core.Sam;
import sam.multistock.JointAssessment;
import sam.multistock.JointFiles;
import sam.multistock.JointFit;
import sam.multistock.JointSam;
import sam.multistock.SavedJointFit;
import sam.multistock.result.JointOutline;

/** A MODEL of the command line that has several stocks. As with {@link GivenModel}, a result is reopened and not refitted. */
record GivenJoint(
        Path path, JointAssessment assessment, @Nullable SavedJointFit saved, Terminal terminal) {

    static GivenJoint read(Path path, @Nullable String smoother, Catalogue catalogue, Terminal terminal) {
        Path folder = GivenModel.folderOf(path);
        String refusal = "";
        if (JointFiles.holdsFit(folder)) {
            refusal = GivenModel.replacedIn(path);
            if (smoother == null) {
                try {
                    SavedJointFit saved = JointFiles.readFit(folder, catalogue);
                    return new GivenJoint(path, saved.assessment(), saved, terminal);
                } catch (InputException e) {
                    refusal = String.valueOf(e.getMessage());
                }
            }
        }
        GivenJoint given = unfitted(path, smoother, catalogue, terminal);
        if (!refusal.isEmpty()) {
            GivenModel.warnOfRefit(refusal, terminal);
        }
        return given;
    }

    /** The data and settings alone. */
    static GivenJoint unfitted(Path path, @Nullable String smoother, Catalogue catalogue, Terminal terminal) {
        return new GivenJoint(
                path,
                smoother == null ? JointFiles.read(path, catalogue) : JointFiles.read(path, catalogue, smoother),
                null,
                terminal);
    }

    /** This model with settings that play no part in the fit, such as a forecast's. */
    GivenJoint adjusted(UnaryOperator<JointAssessment> change) {
        return new GivenJoint(path, change.apply(assessment), saved, terminal);
    }

    JointOutline outline(Sam sam) {
        return named(() -> JointSam.of(sam).outline(assessment));
    }

    JointFit fit(Sam sam) {
        if (saved != null) {
            try {
                JointFit fit = JointSam.of(sam)
                        .restore(
                                new SavedJointFit(assessment, saved.optimum(), saved.biasCorrected(), saved.seconds()));
                terminal.report(List.of("Reopened the fit in " + path));
                return fit;
            } catch (InputException e) {
                GivenModel.warnOfRefit(path + ": " + e.getMessage(), terminal);
            }
        }
        Sam fitter = saved != null && saved.biasCorrected() ? sam.withBiasCorrection(true) : sam;
        return named(() -> JointSam.of(fitter).fit(assessment));
    }

    /** Names the joint model in a refusal that points to no line of its files. */
    private <T> T named(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith(path.normalize().toString()) ? e : new InputException(path + ": " + message, e);
        }
    }
}
