package sam.io.internal.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.data.Fleet;
import sam.io.internal.text.FileLookup;
import sam.io.internal.text.TextFile;

/**
 * What one file gives for several roles: an ASAP input file, a long table or a VPA index.
 *
 * @param tables by role: one, or one for each catch fleet
 * @param surveys empty if they are to be found elsewhere
 * @param files those that it lists
 */
record Bundle(
        Map<DataRole, List<SourceTable>> tables, Optional<List<SourceSurvey>> surveys, Map<DataRole, Path> files) {
    static final Bundle NONE = new Bundle(Map.of(), Optional.empty(), Map.of());

    private static final int MOST_OPENED = 100;
    private static final int LARGEST_INDEX = 4096;

    /** Whether it holds the role's values itself. */
    boolean holds(DataRole role) {
        return role == DataRole.SURVEYS ? surveys.isPresent() : tables.containsKey(role);
    }

    /** The listed files that give the role: its own, or else the landings and discards from which it follows. */
    List<Path> listedFor(DataRole role) {
        List<DataRole> givers = files.containsKey(role)
                ? List.of(role)
                : switch (role) {
                    case CATCH -> List.of(DataRole.LANDINGS, DataRole.DISCARDS);
                    case LANDED_FRACTION -> List.of(DataRole.DISCARDS);
                    case CATCH_WEIGHT -> List.of(DataRole.LANDING_WEIGHT, DataRole.DISCARD_WEIGHT);
                    default -> List.of();
                };
        boolean derived = files.containsKey(DataRole.LANDINGS) || files.containsKey(role);
        return givers.stream()
                .filter(giver -> derived)
                .map(files::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /**
     * Reads the file.
     *
     * @param alone whether nothing else gives the stock
     */
    static Bundle read(Path path, boolean alone, List<String> warnings) {
        TextFile file = TextFile.read(path);
        if (LongTable.hasFleets(file)) {
            return ofLongTable(file, warnings);
        }
        if (AsapInput.isOne(file)) {
            return AsapStock.of(new AsapInput(file), warnings);
        }
        if (VpaIndex.isOne(file)) {
            return new Bundle(Map.of(), Optional.empty(), VpaIndex.files(file, alone, warnings));
        }
        throw file.error(
                "this is not an ASAP 3 input file, a VPA index, or a table with the columns year, fleet, age and value;"
                        + " for a stock with a file for each table, give its folder");
    }

    /** The folder's files that are bundles, judged by what they hold. */
    static List<Path> findIn(Path folder) {
        return mayBeOne(folder).filter(Bundle::isOne).toList();
    }

    /** The folder's VPA indexes that list a file which is there. */
    static List<Path> indexesIn(Path folder) {
        return mayBeOne(folder)
                .filter(path -> path.toFile().length() <= LARGEST_INDEX)
                .filter(path -> new Problems()
                        .attempt(() -> VpaIndex.listsFiles(TextFile.read(path)))
                        .orElse(false))
                .toList();
    }

    private static Stream<Path> mayBeOne(Path folder) {
        return FileLookup.list(folder).stream()
                .filter(path -> TableFiles.isSpreadsheet(path)
                        || FileName.of(path).extension().matches("|dat|txt|idx|ind|ndx|low"))
                .filter(Files::isRegularFile)
                .limit(MOST_OPENED);
    }

    static boolean isOne(Path path) {
        // A file that cannot be read as text is some other file.
        return new Problems()
                .attempt(() -> {
                    TextFile file = TextFile.read(path);
                    return LongTable.hasFleets(file) || AsapInput.isOne(file) || VpaIndex.isOne(file);
                })
                .orElse(false);
    }

    private static Bundle ofLongTable(TextFile file, List<String> warnings) {
        Map<String, Optional<DataRole>> roles = new HashMap<>();
        Map<DataRole, List<SourceTable>> tables = new EnumMap<>(DataRole.class);
        List<Series> surveys = new ArrayList<>();
        List<Series> all = LongTable.read(
                file, name -> roles.computeIfAbsent(name, Bundle::roleOf).isEmpty(), warnings);
        for (Series series : all) {
            DataRole role = roleOf(series.name()).orElse(null);
            if (role == null) {
                surveys.add(series);
                continue;
            }
            SourceTable source = series.table(warnings);
            if (source.table().ages().first() == Fleet.NO_AGE || (role != DataRole.CATCH && tables.containsKey(role))) {
                throw series.error("the " + role.label() + " must be given once, and by age");
            }
            boolean ownName = role == DataRole.CATCH && !series.name().matches("(?i)1|cn|canum|catage|catch");
            tables.computeIfAbsent(role, _role -> new ArrayList<>())
                    .add(ownName ? source.named(series.name()) : source);
        }
        if (!tables.containsKey(DataRole.CATCH)) {
            throw file.error("no fleet is a catch fleet; name it catch, or several catch1, catch2 and so on");
        }
        return new Bundle(
                tables,
                surveys.isEmpty() ? Optional.empty() : Optional.of(SurveyFiles.surveys(surveys, file.path(), warnings)),
                Map.of());
    }

    /** The table that a name in the column of fleets stands for; empty for a survey. */
    private static Optional<DataRole> roleOf(String fleet) {
        String name = fleet.toLowerCase(Locale.ROOT);
        if (name.matches("1|(?:residual )?catch[ _]?\\d*|catch: ?.+")) {
            return Optional.of(DataRole.CATCH);
        }
        String word = name.replaceAll("[ _.-]", "");
        return Arrays.stream(DataRole.values())
                .filter(role -> role != DataRole.SURVEYS && role != DataRole.TAGS && role != DataRole.CATCH_SUMS)
                .filter(role -> role.key().equalsIgnoreCase(word)
                        || role.stem().equals(word)
                        || role.vpaNames().contains(word)
                        || role.tafNames().contains(word))
                .findFirst();
    }
}
