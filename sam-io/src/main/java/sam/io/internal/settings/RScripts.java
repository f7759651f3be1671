package sam.io.internal.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sam.io.internal.data.Problems;
import sam.io.internal.rdata.RFile;
import sam.io.internal.text.FileLookup;
import sam.io.internal.text.TextFile;

/** Notices the R scripts of a run that change its model after they have read the files. They are searched, never run. */
final class RScripts {
    private record Change(String what, Pattern pattern) {
        Change(String what, String regex) {
            this(what, Pattern.compile(regex));
        }
    }

    private static final int MOST_OPENED = 50;
    private static final int LONGEST_LINE = 500;
    private static final String ASSIGNED = "\\s*(<-|=(?!=))";
    private static final String TABLE = "(cn|cw|dw|lw|lf|mo|nm|pf|pm|sw|surveys?)";

    private static final List<Change> CHANGES = List.of(
            new Change(
                    "sets weights or covariances",
                    "attr\\(.*,\\s*[\"'](weight|cov|cov-weight|cor)[\"']\\s*\\)" + ASSIGNED
                            + "|\\$weight(\\[.*\\])?\\s*<-"),
            new Change(
                    "fixes, shares or bounds parameters", "\\bmap\\s*(=|<-|\\$)|sam\\.fit\\(.*\\b(lower|upper)\\s*="),
            new Change("changes the configuration", "^\\s*(conf|cfg)[\\w.]*\\$\\w+(\\[.*\\])?" + ASSIGNED),
            new Change(
                    "changes the data",
                    "^\\s*(" + TABLE + "\\[.*\\]|dat(a)?\\$\\w+(\\[.*\\])?)" + ASSIGNED + "|^\\s*" + TABLE
                            + "\\s*<-(?!\\s*read).*\\b" + TABLE + "\\b|^\\s*dat(a)?\\s*<-\\s*reduce\\("
                            + "|attr\\(.*,\\s*[\"'](time|part)[\"']\\s*\\)" + ASSIGNED + "|\\brecapture\\s*="));

    private RScripts() {}

    /** A warning for each such script in the run's folder or its {@code src}. */
    static List<String> warnings(Path folder) {
        Path run = folder.endsWith("data") ? folder.resolveSibling("") : folder;
        String remedy = RFile.likelyFit(run)
                .map(file -> "the saved fit in place of the folder, which may be " + file)
                .orElse("the fit that the script makes, saved with saveRDS(fit, \"fit.rds\"), in place of the folder");
        return files(run, "", "src").stream()
                .filter(file -> name(file).endsWith(".r"))
                .limit(MOST_OPENED)
                .flatMap(file -> new Problems().attempt(() -> changes(file)).flatMap(found -> found).stream())
                .map(found -> found + ", but scripts are not read, so this may be another model. Give " + remedy)
                .toList();
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static List<Path> files(Path run, String... folders) {
        List<Path> files = new ArrayList<>();
        for (String name : folders) {
            if (Files.isDirectory(run.resolve(name))) {
                new Problems().attempt(() -> FileLookup.list(run.resolve(name))).ifPresent(files::addAll);
            }
        }
        return files.stream().filter(Files::isRegularFile).toList();
    }

    private static Optional<String> changes(Path script) {
        TextFile file = TextFile.read(script, 1);
        List<TextFile.Line> lines = file.lines();
        if (lines.stream()
                .map(RScripts::code)
                .noneMatch(code -> code.matches(".*(setup\\.sam\\.data|sam\\.fit) *\\(.*"))) {
            return Optional.empty();
        }
        String found = CHANGES.stream()
                .flatMap(change -> lines.stream()
                        .filter(line -> change.pattern().matcher(code(line)).find())
                        .limit(1)
                        .map(line -> change.what() + " (line " + line.number() + ")"))
                .collect(Collectors.joining(" and "));
        return found.isEmpty() ? Optional.empty() : Optional.of(file.name() + ": this R script " + found);
    }

    private static String code(TextFile.Line line) {
        String text = line.text();
        int comment = text.indexOf('#');
        return text.substring(0, Math.min(LONGEST_LINE, comment < 0 ? text.length() : comment));
    }
}
