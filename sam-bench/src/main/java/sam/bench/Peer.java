package sam.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the R package stockassessment, through the script {@code peer/time.R} that comes with the reference cases. */
record Peer(Path shared) {
    static final Map<String, String> ONE_THREAD = Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1");

    /** The seconds of the task alone, and the seconds and peak memory of the whole process. */
    record Timing(double task, double process, double megabytes) {
        static final Timing NONE = new Timing(Double.NaN, Double.NaN, Double.NaN);
    }

    /** The median of each figure over some runs of one of the script's tasks. */
    Timing time(ReferenceCase reference, String task, int runs) {
        List<String> command = List.of(
                "Rscript",
                shared.resolve("peer/time.R").toString(),
                reference.folder().toString(),
                task);
        List<ProcessRun> all = Stream.generate(
                        () -> ProcessRun.of(command, ONE_THREAD).requireSuccess("Rscript"))
                .limit(runs)
                .toList();
        return new Timing(
                Statistics.median(all.stream().mapToDouble(Peer::printedSeconds)),
                Statistics.median(all.stream().mapToDouble(ProcessRun::seconds)),
                Statistics.median(all.stream().mapToDouble(ProcessRun::megabytes)));
    }

    private static double printedSeconds(ProcessRun run) {
        String output = run.output().strip();
        try {
            return Double.parseDouble(output.substring(output.lastIndexOf('\n') + 1));
        } catch (NumberFormatException e) {
            throw new BenchFailure("time.R did not print its seconds", e);
        }
    }
}
