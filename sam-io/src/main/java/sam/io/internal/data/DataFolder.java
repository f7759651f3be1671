package sam.io.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Spelling;
import sam.io.internal.text.TextFile;

/** Finds the files of each role, by the {@code data} map or by their names. */
final class DataFolder {
    private static final Pattern NUMBERED = Pattern.compile("(.*)_(\\d{5})");
    private static final Set<String> NOT_LOWESTOFT = Set.of("csv", "xlsx", "xls");
    private static final int UNNUMBERED = -1;

    /** A file's name in lower case, taken apart: {@code cn_00002.dat} is stem, number and extension. */
    private record Name(Path path, String stem, int number, String extension) {
        static Name of(Path path) {
            String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
            int dot = name.lastIndexOf('.');
            String stem = dot < 0 ? name : name.substring(0, dot).replaceFirst("\\.dat$", "");
            String extension = dot < 0 ? "" : name.substring(dot + 1);
            Matcher numbered = NUMBERED.matcher(stem);
            return numbered.matches()
                    ? new Name(path, numbered.group(1), Integer.parseInt(numbered.group(2)), extension)
                    : new Name(path, stem, UNNUMBERED, extension);
        }

        boolean isUsualFor(DataRole role) {
            boolean vpa = role.vpaNames().stream().anyMatch(stem::endsWith)
                    && !path.toString().toLowerCase(Locale.ROOT).matches(".*\\.dat\\.[^./\\\\]*");
            return (number == UNNUMBERED || role.isByFleet())
                    && (vpa || (extension.equals("dat") && stem.endsWith(role.stem())));
        }

        /** The usual name as it is also saved, such as {@code lf.dat.txt}, {@code lf.csv} or {@code cod.tun}. */
        boolean isResavedFor(DataRole role) {
            if (role.vpaNames().contains(extension)) {
                return number == UNNUMBERED;
            }
            return (number == UNNUMBERED || role.isByFleet())
                    && (extension.equals("txt") || NOT_LOWESTOFT.contains(extension))
                    && (stem.matches("(?:.*\\P{L})?" + role.stem())
                            || role.vpaNames().stream().anyMatch(stem::endsWith));
        }
    }

    private final DataSources sources;
    private final Path folder;
    private final List<Name> names;

    private DataFolder(DataSources sources, Path folder) {
        this.sources = sources;
        this.folder = folder;
        this.names =
                list(folder).stream().filter(Files::isRegularFile).map(Name::of).toList();
    }

    /** Each role's files: none, one, or one for each catch fleet or sum. */
    static Map<DataRole, List<Path>> find(DataSources sources) {
        if (!Files.isDirectory(sources.folder())) {
            throw InputException.at(
                    sources.place(),
                    "there is no data folder " + sources.folder().normalize());
        }
        for (String key : new TreeSet<>(sources.files().keySet())) {
            if (!DataRole.keys().contains(key)) {
                throw InputException.at(
                        sources.place(),
                        "unknown data key " + TextFile.quote(key) + "; did you mean "
                                + Spelling.nearest(key, DataRole.keys()).orElseThrow() + "?");
            }
        }
        DataFolder top = new DataFolder(sources, sources.folder());
        if (top.holdsCatch()) {
            return top.files();
        }
        return inAnyCase(sources.folder().resolve("data"))
                .filter(Files::isDirectory)
                .map(data -> new DataFolder(sources, data))
                .orElse(top)
                .files();
    }

    static boolean holdsCatch(Path folder) {
        return new DataFolder(DataSources.of(folder), folder).holdsCatch();
    }

    private boolean holdsCatch() {
        String named = sources.files().get(DataRole.CATCH.key());
        return named == null
                ? !candidates(DataRole.CATCH, Set.of()).isEmpty()
                : locate(named).isPresent();
    }

    private Map<DataRole, List<Path>> files() {
        if (sources.files().isEmpty()
                && Arrays.stream(DataRole.values())
                        .allMatch(role -> candidates(role, Set.of()).isEmpty())) {
            throw error(
                    "there are no data files such as cn.dat and survey.dat here; if they have other names, give these in the data map of model.yaml");
        }
        Set<Path> named = new HashSet<>();
        sources.files().values().forEach(name -> locate(name).ifPresent(path -> named.add(path.normalize())));
        Problems problems = new Problems();
        Map<DataRole, List<Path>> files = new EnumMap<>(DataRole.class);
        for (DataRole role : DataRole.values()) {
            files.put(role, problems.attempt(() -> filesOf(role, named)).orElse(List.of()));
        }
        int fleets = files.getOrDefault(DataRole.CATCH, List.of()).size();
        files.forEach((role, paths) -> {
            boolean numbered = !paths.isEmpty()
                    && !sources.files().containsKey(role.key())
                    && Name.of(paths.get(0)).number() != UNNUMBERED;
            if (numbered && role != DataRole.CATCH_SUMS && fleets > 0 && paths.size() != fleets) {
                problems.add(error("there are catch files for " + fleets + " fleet(s), but numbered " + role.label()
                        + " files for " + paths.size() + " (" + listed(paths)
                        + "); give one for each fleet, or one without a number for all"));
            }
        });
        problems.throwIfAny();
        return files;
    }

    private List<Path> filesOf(DataRole role, Set<Path> named) {
        String name = sources.files().get(role.key());
        List<Name> found = role == DataRole.TAGS ? List.of() : candidates(role, named);
        if (name != null) {
            Path path = locate(name)
                    .or(() -> locate(sources.folder(), name))
                    .orElseThrow(() -> InputException.at(
                            sources.place(),
                            "the " + role.key() + " file " + TextFile.quote(name) + " is not in "
                                    + folder.normalize()));
            return List.of(role == DataRole.TAGS ? path : lowestoft(path));
        }
        if (found.isEmpty() && role.isRequired()) {
            throw error("there is no file of " + role.label() + ": expected " + role.stem() + ".dat or "
                    + String.join(" or ", role.vpaNames()) + ", or a name under " + role.key()
                    + " in the data map of model.yaml");
        }
        List<Path> paths = found.stream().map(Name::path).toList();
        boolean numbered = found.stream().allMatch(each -> each.number() != UNNUMBERED);
        if (found.size() > 1
                && (!numbered || found.stream().map(Name::number).distinct().count() < found.size())) {
            throw error("more than one file could hold the " + role.label() + ": " + listed(paths)
                    + "; name the right one under " + role.key()
                    + " in the data map of model.yaml, or move the others away");
        }
        for (int i = 0; numbered && i < found.size(); i++) {
            if (found.get(i).number() != i + 1) {
                throw error("numbered files must run from 00001 without a gap, but those of " + role.label() + " are "
                        + listed(paths));
            }
        }
        if (found.size() > Limits.FLEETS) {
            throw error("there are more files of " + role.label() + " than the limit of " + Limits.FLEETS);
        }
        return paths.stream().map(DataFolder::lowestoft).toList();
    }

    private List<Name> candidates(DataRole role, Set<Path> named) {
        List<Name> free = names.stream()
                .filter(name -> !named.contains(name.path().normalize()))
                .sorted(Comparator.comparingInt(Name::number))
                .toList();
        List<Name> usual = free.stream().filter(name -> name.isUsualFor(role)).toList();
        return usual.isEmpty()
                ? free.stream().filter(name -> name.isResavedFor(role)).toList()
                : usual;
    }

    /** The path, unless it names a format that is not read. */
    static Path lowestoft(Path path) {
        if (path.getFileName() != null && NOT_LOWESTOFT.contains(Name.of(path).extension())) {
            throw InputException.at(
                    path.normalize().toString(),
                    "CSV files and workbooks are not supported yet; save the table as a Lowestoft file");
        }
        return path;
    }

    private Optional<Path> locate(String name) {
        return locate(folder, name);
    }

    private static Optional<Path> locate(Path folder, String name) {
        try {
            return inAnyCase(folder.resolve(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The file itself, or else the only one beside it whose name differs just in case. */
    static Optional<Path> inAnyCase(Path path) {
        if (Files.exists(path)) {
            return Optional.of(path);
        }
        Path parent = path.resolveSibling("");
        if (!Files.isDirectory(parent)) {
            return Optional.empty();
        }
        List<Path> alike = list(parent).stream()
                .filter(each -> each.getFileName()
                        .toString()
                        .equalsIgnoreCase(path.getFileName().toString()))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** The folder's entries, without hidden files and editors' lock and backup files. */
    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(path -> !path.getFileName().toString().matches("[.~].*|.*~"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(folder.normalize() + ": the folder cannot be read", e);
        }
    }

    private static String listed(List<Path> paths) {
        return paths.stream()
                .limit(10)
                .map(path -> path.getFileName().toString())
                .collect(Collectors.joining(", "));
    }

    private InputException error(String cause) {
        return InputException.at(folder.normalize().toString(), cause);
    }
}
