package sam.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import sam.bench.FigureTable.Column;
import sam.core.Sam;
import sam.io.ModelFiles;
import sam.report.Report;

/** Measures {@code report.html}: its size, the time to write it, and the time to open it in Chromium. */
record PageTimes(Launcher launcher, int runs) {
    static final List<Column> COLUMNS =
            List.of(new Column("page (MB)", 2, false), Column.seconds("write"), Column.seconds("open in Chromium"));

    /** Draws the figures of the first screen at once, and leaves only the milliseconds since navigation began. */
    private static final String STOPWATCH = """
            <script type="module">
            import {drawAll} from 'sam/charts.js';
            drawAll(innerHeight + 300);
            const drawn = document.querySelector('#stock svg').getBoundingClientRect().height > 0;
            document.documentElement.textContent = drawn ? `opened in ${performance.now()} ms` : '';
            </script>
            """;

    private static final Pattern OPENED = Pattern.compile("opened in ([\\d.]+) ms");

    /** The figures for the page that this command of {@code sam} writes. */
    double[] measure(String command, ReferenceCase reference) {
        try (Scratch scratch = Scratch.create()) {
            Path results = scratch.folder().resolve("results");
            String model = reference.model().toString();
            ProcessRun.of(List.of(launcher.script().toString(), command, model, "--out", results.toString()), Map.of())
                    .requireSuccess("sam " + command);
            Path page = results.resolve(Report.FILE_NAME);
            Path timed = Files.writeString(scratch.folder().resolve("timed.html"), Files.readString(page) + STOPWATCH);
            return new double[] {
                Files.size(page) / 1e6,
                Statistics.median(DoubleStream.generate(() -> write(results)).limit(runs)),
                Statistics.median(DoubleStream.generate(() -> open(timed)).limit(runs))
            };
        } catch (IOException e) {
            throw new BenchFailure("a temporary folder cannot be used", e);
        }
    }

    private static double write(Path results) {
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                FirstWrite.class.getName(),
                results.toString());
        return Double.parseDouble(ProcessRun.of(command, Map.of())
                .requireSuccess("writing the page")
                .output());
    }

    /** Each run has a new browser and an empty profile, so nothing is cached. */
    private static double open(Path page) {
        try (Scratch profile = Scratch.create()) {
            List<String> command = new ArrayList<>(List.of(
                    "chromium",
                    "--headless=new",
                    "--disable-gpu",
                    "--disable-dev-shm-usage",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--no-first-run",
                    "--window-size=1150,1000",
                    "--user-data-dir=" + profile.folder(),
                    "--dump-dom",
                    page.toUri().toString()));
            // Chromium's sandbox refuses to start as root.
            if (System.getProperty("user.name").equals("root")) {
                command.add(1, "--no-sandbox");
            }
            Matcher opened = OPENED.matcher(
                    ProcessRun.of(command, Map.of()).requireSuccess("chromium").output());
            if (!opened.find()) {
                throw new BenchFailure("Chromium did not draw the standard graphs");
            }
            return Double.parseDouble(opened.group(1)) / 1000;
        } catch (IOException e) {
            throw new BenchFailure("a temporary folder cannot be used", e);
        }
    }

    /** Prints the seconds of a JVM's first page. As in {@code sam fit}, a model has been read before. */
    static final class FirstWrite {
        private FirstWrite() {}

        public static void main(String[] arguments) throws IOException {
            Path results = Path.of(arguments[0]);
            ModelFiles.read(results, Sam.create().catalogue());
            long start = System.nanoTime();
            Report.write(results.resolve("fit.json"), results.resolveSibling(Report.FILE_NAME));
            System.out.println((System.nanoTime() - start) / 1e9);
        }
    }
}
