package sam.io.internal.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.io.internal.text.FileLookup;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** The index file of the VPA suite: a title, a code, then a file's name on each line. */
final class VpaIndex {
    private static final int FEWEST_FILES = 4;
    private static final int MOST_FILES = 50;
    private static final int LAST_VPA_CODE = 20;
    private static final int FIRST_SURVEY_CODE = 101;
    private static final Map<Long, DataRole> BY_CODE = Map.of(
            2L,
            DataRole.CATCH,
            3L,
            DataRole.CATCH_WEIGHT,
            4L,
            DataRole.STOCK_WEIGHT,
            5L,
            DataRole.NATURAL_MORTALITY,
            6L,
            DataRole.MATURITY,
            7L,
            DataRole.F_BEFORE_SPAWNING,
            8L,
            DataRole.M_BEFORE_SPAWNING);

    private VpaIndex() {}

    static boolean isOne(TextFile file) {
        List<Line> entries = entries(file);
        return entries.size() >= FEWEST_FILES
                && entries.size() <= MOST_FILES
                && entries.stream()
                        .allMatch(line -> !Cells.isNumber(DataLines.header(line).get(0))
                                || name(line).matches(".*\\.\\p{L}+"));
    }

    /** The listed files by role. A file's usual name shows its role, or else the second code under its title. */
    static Map<DataRole, Path> files(TextFile index, List<String> warnings) {
        Map<DataRole, Path> files = new EnumMap<>(DataRole.class);
        List<String> unused = new ArrayList<>();
        Problems problems = new Problems();
        for (Line line : entries(index)) {
            problems.check(() -> {
                String name = name(line);
                // The folders of the machine on which the index was written may stand before the name.
                String last = name.substring(name.lastIndexOf('/') + 1);
                Path folder = index.path().resolveSibling("");
                Optional<Path> path = FileLookup.named(folder, name)
                        .or(() -> FileLookup.named(folder, last))
                        .filter(Files::isRegularFile);
                FileName spelt = FileName.of(Path.of(last.replaceAll("[^\\w.]", "_")));
                Optional<DataRole> role = Arrays.stream(DataRole.values())
                        .filter(each -> each != DataRole.TAGS && (spelt.isUsualFor(each) || spelt.isResavedFor(each)))
                        .findFirst()
                        .or(() -> path.flatMap(VpaIndex::roleByCode));
                if (role.isEmpty()) {
                    unused.add(TextFile.quote(name) + (path.isEmpty() ? " (absent)" : ""));
                } else if (path.isEmpty()) {
                    throw index.error(line.number(), "the file " + TextFile.quote(name) + " is not there");
                } else if (files.putIfAbsent(role.get(), path.get()) != null) {
                    throw index.error(
                            line.number(),
                            "by their names or codes, both " + TextFile.quote(name) + " and " + files.get(role.get())
                                    + " hold the " + role.get().label() + "; correct the code under the title");
                }
            });
        }
        problems.throwIfAny();
        if (!unused.isEmpty()) {
            warnings.add(index.name() + ": these listed files were not used: " + String.join(", ", unused));
        }
        return files;
    }

    private static Optional<DataRole> roleByCode(Path path) {
        TextFile file = TextFile.read(path);
        for (Line line : file.lines().stream().skip(1).limit(10).toList()) {
            List<String> cells =
                    DataLines.header(line).stream().takeWhile(Cells::isWhole).toList();
            if (cells.size() == 1 && Cells.whole(cells.get(0)) >= FIRST_SURVEY_CODE) {
                return Optional.of(DataRole.SURVEYS);
            }
            if (cells.size() == 2) {
                long code = Cells.whole(cells.get(1));
                if (code > LAST_VPA_CODE) {
                    throw file.error(
                            line.number(),
                            "the code " + code
                                    + " does not say which table this is; name the tables in the data map of model.yaml, in place of the index");
                }
                return Optional.ofNullable(BY_CODE.get(code));
            }
        }
        return Optional.empty();
    }

    /** The lines after the code; none if there is no code. */
    private static List<Line> entries(TextFile file) {
        List<Line> lines = HeadedTable.filled(file);
        for (int i = 0; i < Math.min(4, lines.size()); i++) {
            List<String> cells = DataLines.header(lines.get(i));
            if (cells.size() == 1 && cells.get(0).matches("\\d")) {
                return lines.subList(i + 1, lines.size());
            }
        }
        return List.of();
    }

    private static String name(Line line) {
        return FleetNames.read(line.text()).replaceAll("^'|'$", "").replace('\\', '/');
    }
}
