package sam.io.internal.data.vpa;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import sam.io.internal.data.Cells;
import sam.io.internal.data.DataLines;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.FileName;
import sam.io.internal.data.FleetNames;
import sam.io.internal.data.Problems;
import sam.io.internal.text.FileLookup;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** The index file of the VPA suite: a title, a code, then a file's name on each line. */
public final class VpaIndex {
    private static final int FEWEST_FILES = 4;
    private static final int MOST_FILES = 50;
    private static final int FIRST_SURVEY_CODE = 101;
    /** FLCore added the codes from 21 to this, for the discards and the catch. Beside them, 2 and 3 mean the landings. */
    private static final int LAST_CODE = 28;

    /** A listed file, with the second code under its title, or 0. */
    private record Entry(int line, String name, Optional<Path> path, Optional<DataRole> byName, int code) {}

    private VpaIndex() {}

    public static boolean isOne(TextFile file) {
        List<Line> entries = entries(file);
        return entries.size() >= FEWEST_FILES
                && entries.size() <= MOST_FILES
                && entries.stream()
                        .allMatch(line -> !Cells.isNumber(DataLines.header(line).get(0))
                                || name(line).matches(".*\\.\\p{L}+"));
    }

    /** Whether it is an index of files that are there, and not some other list. */
    public static boolean listsFiles(TextFile file) {
        return isOne(file)
                && entries(file).stream().anyMatch(line -> entry(file, line).code() > 0);
    }

    /**
     * The listed files by role. A file's usual name shows its role, or else the second code under its title.
     *
     * @param alone whether nothing else gives the stock, so that a listed table must be there
     */
    public static Map<DataRole, Path> files(TextFile index, boolean alone, List<String> warnings) {
        List<Entry> entries = Problems.map(entries(index), line -> entry(index, line));
        Set<Integer> codes = entries.stream().map(Entry::code).collect(Collectors.toSet());
        Map<DataRole, Path> files = new EnumMap<>(DataRole.class);
        List<String> unused = new ArrayList<>();
        Problems.each(entries, entry -> {
            String name = TextFile.quote(entry.name());
            Optional<DataRole> byCode = roleByCode(entry.code(), codes);
            Optional<DataRole> role = byCode.filter(each -> overrules(each, entry))
                    .or(entry::byName)
                    .or(() -> byCode);
            if (role.isEmpty() && entry.code() > LAST_CODE) {
                throw index.error(
                        entry.line(),
                        "the code in " + name
                                + " does not say which table it is; correct it, or take the file out of the index");
            }
            if (role.isEmpty() || (entry.path().isEmpty() && !alone)) {
                unused.add(name + (entry.path().isEmpty() ? " (absent)" : ""));
            } else if (entry.path().isEmpty()) {
                throw index.error(entry.line(), "the file " + name + " is not there");
            } else if (files.putIfAbsent(role.get(), entry.path().get()) != null) {
                throw index.error(
                        entry.line(),
                        "by their names or codes, both " + name + " and " + files.get(role.get()) + " hold the "
                                + role.get().label() + "; correct the code under the title");
            } else if (entry.byName().isPresent() && !role.equals(entry.byName())) {
                warnings.add(index.place(entry.line()) + ": " + name + " was read as the "
                        + role.get().label() + ", which its code " + entry.code()
                        + " means beside FLCore's codes for discards and catch");
            }
        });
        // Beside files with the usual names, an index that gives every table leaves nothing in doubt.
        boolean whole = Arrays.stream(DataRole.values())
                .allMatch(role -> !role.isRequired() || role == DataRole.SURVEYS || files.containsKey(role));
        boolean lost = entries.stream()
                .anyMatch(entry -> entry.path().isEmpty() && entry.byName().isPresent());
        if (!unused.isEmpty() && (alone || lost || !whole)) {
            warnings.add(index.name() + ": these listed files were not used: " + String.join(", ", unused));
        }
        return files;
    }

    /** Landings are often named as the catch is, from the time before discards were counted. */
    private static boolean overrules(DataRole byCode, Entry entry) {
        DataRole byName = entry.byName().orElse(byCode);
        return (byCode == DataRole.LANDINGS && byName == DataRole.CATCH)
                || (byCode == DataRole.LANDING_WEIGHT && byName == DataRole.CATCH_WEIGHT);
    }

    private static Entry entry(TextFile index, Line line) {
        String name = name(line);
        // The folders of the machine on which the index was written may stand before the name.
        String last = name.substring(name.lastIndexOf('/') + 1);
        Path folder = index.path().resolveSibling("");
        Optional<Path> path = FileLookup.named(folder, name)
                .or(() -> FileLookup.named(folder, last))
                .filter(Files::isRegularFile);
        FileName spelt = FileName.of(Path.of(last.replaceAll("[^\\w.]", "_")));
        Optional<DataRole> byName = Arrays.stream(DataRole.values())
                .filter(each -> each != DataRole.TAGS && (spelt.isUsualFor(each) || spelt.isResavedFor(each)))
                .findFirst();
        return new Entry(
                line.number(), name, path, byName, path.map(VpaIndex::code).orElse(0));
    }

    private static int code(Path path) {
        for (Line line : TextFile.read(path).lines().stream().skip(1).limit(10).toList()) {
            List<String> cells =
                    DataLines.header(line).stream().takeWhile(Cells::isWhole).toList();
            if (cells.size() == 1 && Cells.whole(cells.get(0)) >= FIRST_SURVEY_CODE) {
                return FIRST_SURVEY_CODE;
            }
            if (cells.size() == 2) {
                return (int) Math.min(Cells.whole(cells.get(1)), FIRST_SURVEY_CODE - 1);
            }
        }
        return 0;
    }

    /** The totals in weight, and a VPA's estimates and settings, have no role. */
    private static Optional<DataRole> roleByCode(int code, Set<Integer> all) {
        return Optional.ofNullable(
                switch (code) {
                    case 2 -> all.contains(22) || all.contains(25) ? DataRole.LANDINGS : DataRole.CATCH;
                    case 3 -> all.contains(23) || all.contains(26) ? DataRole.LANDING_WEIGHT : DataRole.CATCH_WEIGHT;
                    case 4 -> DataRole.STOCK_WEIGHT;
                    case 5 -> DataRole.NATURAL_MORTALITY;
                    case 6 -> DataRole.MATURITY;
                    case 7 -> DataRole.F_BEFORE_SPAWNING;
                    case 8 -> DataRole.M_BEFORE_SPAWNING;
                    case 22 -> DataRole.DISCARDS;
                    case 23 -> DataRole.DISCARD_WEIGHT;
                    case 25 -> DataRole.CATCH;
                    case 26 -> DataRole.CATCH_WEIGHT;
                    case FIRST_SURVEY_CODE -> DataRole.SURVEYS;
                    default -> null;
                });
    }

    /** The lines after the code; none if there is no code. */
    private static List<Line> entries(TextFile file) {
        List<Line> lines = DataLines.filled(file);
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
