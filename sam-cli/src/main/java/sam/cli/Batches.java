package sam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import sam.api.AssessmentModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Cluster;
import sam.diagnostics.Progress;
import sam.io.StudyFolder;

/** Batches that show their progress, and resume from a journal in the result folder. */
final class Batches {
    private static final String JOURNAL = ".sam-journal";
    private static final double SECONDS_BETWEEN_REPORTS = 5;

    private final Terminal terminal;
    private long reported = System.nanoTime();

    private Batches(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Call {@link Batch#clearJournal} once the results are written. */
    static Batch of(Sam sam, Terminal terminal, Path folder, List<AssessmentModel> models) {
        return of(sam, terminal, folder, models, "");
    }

    /** The same, where the outcomes depend on something besides the models. */
    static Batch of(Sam sam, Terminal terminal, Path folder, List<AssessmentModel> models, String other) {
        Batch batch = Batch.of(sam)
                .withProgress(new Batches(terminal)::show)
                .withJournal(folder.resolve(JOURNAL), StudyFolder.fingerprint(models, sam.catalogue()) + other);
        return cluster().map(batch::withCluster).orElse(batch);
    }

    /** There is one when the program was started by sam-spark. */
    static Optional<Cluster> cluster() {
        return ServiceLoader.load(Cluster.class, Batches.class.getClassLoader()).findFirst();
    }

    private void show(Progress progress) {
        if (progress.done() == progress.resumed()) {
            if (progress.resumed() > 0) {
                terminal.progress(progress.task() + ": resuming, with " + progress.resumed() + " of " + progress.total()
                        + " done before");
            }
        } else if (progress.done() < progress.total()
                && (System.nanoTime() - reported) / 1e9 >= SECONDS_BETWEEN_REPORTS) {
            reported = System.nanoTime();
            terminal.progress(line(progress));
        }
    }

    static String line(Progress progress) {
        long seconds = (long) Math.ceil(progress.secondsLeft());
        String left = seconds < 120
                ? seconds + " s"
                : seconds < 7200 ? Math.round(seconds / 60.0) + " min" : Numbers.fixed(seconds / 3600.0, 1) + " h";
        return progress.task() + ": " + progress.done() + " of " + progress.total()
                + (progress.failed() > 0 ? ", " + progress.failed() + " failed" : "") + ", about " + left + " left";
    }
}
