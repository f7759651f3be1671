package sam.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs {@code ./sam} as a user does. */
record Launcher(Path script) {
    private static final int[] HEAP_MEGABYTES = {16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024};

    /** Has the program built, so that no timed run includes the build. */
    void prepare() {
        ProcessRun.of(List.of(script.toString(), "--version"), Map.of()).requireSuccess("sam");
    }

    ProcessRun fit(Path model) {
        return fit(model, Map.of()).requireSuccess("sam fit");
    }

    /** Fits and forecasts the model of a result folder, which must succeed in a heap of this size. */
    ProcessRun forecast(Path results, int megabytes) {
        List<String> command = List.of(script.toString(), "forecast", results.toString(), "--out", results.toString());
        return ProcessRun.of(command, Map.of("SAM_JAVA_OPTS", "-Xmx" + megabytes + "m"))
                .requireSuccess("sam forecast");
    }

    /** The smallest heap of a fixed series, in megabytes, in which the fit succeeds. */
    int smallestHeap(ReferenceCase reference) {
        int low = 0;
        int high = HEAP_MEGABYTES.length;
        String lastErrors = "";
        while (low < high) {
            int middle = (low + high) / 2;
            ProcessRun run = fit(reference.model(), Map.of("SAM_JAVA_OPTS", "-Xmx" + HEAP_MEGABYTES[middle] + "m"));
            if (run.status() == 0) {
                high = middle;
            } else {
                low = middle + 1;
                lastErrors = run.errors();
            }
        }
        if (low == HEAP_MEGABYTES.length) {
            throw new BenchFailure("sam fit fails in the largest heap tried: " + lastErrors.strip());
        }
        return HEAP_MEGABYTES[low];
    }

    private ProcessRun fit(Path model, Map<String, String> environment) {
        try (Scratch scratch = Scratch.create()) {
            String out = scratch.folder().resolve("results").toString();
            return ProcessRun.of(List.of(script.toString(), "fit", model.toString(), "--out", out), environment);
        } catch (IOException e) {
            throw new BenchFailure("a temporary folder cannot be used", e);
        }
    }
}
