package sam.cli;

import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.io.internal.result.ResultFiles;
import sam.multistock.JointAssessment;
import sam.multistock.JointFit;

/** What an {@link AnalysisCommand} does with a model of several stocks. Each method is that of the command. */
interface JointAnalysis {
    default JointAssessment adjust(JointAssessment assessment) {
        return assessment;
    }

    default void check(JointAssessment assessment, Sam sam) {}

    default boolean needsConvergence() {
        return true;
    }

    /** {@link JointReport#byStock} places one stock's files. */
    void analyse(JointFit fit, Batch batch, ResultFiles files);
}
