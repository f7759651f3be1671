package sam.io.internal.stock;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Spelling;
import sam.io.internal.data.Bundle;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.FileName;
import sam.io.internal.data.Limits;
import sam.io.internal.data.Problems;
import sam.io.internal.data.headed.SurveyTimes;
import sam.io.internal.rdata.RFile;
import sam.io.internal.text.FileLookup;
import sam.io.internal.text.TextFile;

/** Finds the files of each role, by the {@code data} map or by their names. */
final class DataFolder {
    /** Each role's files (none, one, or one for each catch fleet or sum), and the values that a bundle gives instead. */
    record Found(Map<DataRole, List<Path>> files, Bundle bundle) {}

    private final DataSources sources;
    private final Path folder;
    private final List<FileName> names;
    private String bundleName = "";

    private DataFolder(DataSources sources, Path folder) {
        this.sources = sources;
        this.folder = folder;
        this.names = FileLookup.list(folder).stream()
                .filter(Files::isRegularFile)
                .map(FileName::of)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Finds the files. A role whose file is absent or in doubt has none, and adds a problem. */
    static Found find(DataSources sources, Problems problems, List<String> warnings) {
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
        String named = sources.files().get(DataRole.BUNDLE_KEY);
        if (named != null) {
            return top.withBundle(
                    top.locate(named)
                            .orElseThrow(() -> InputException.at(
                                    sources.place(),
                                    "the file " + TextFile.quote(named) + " is not in "
                                            + sources.folder().normalize())),
                    true,
                    problems,
                    warnings);
        }
        DataFolder inner = top.inner();
        if (top.holdsCatch()) {
            if (!inner.folder.equals(top.folder) && !sources.files().containsKey(DataRole.CATCH.key())) {
                inner.candidates(DataRole.CATCH, Set.of())
                        .forEach(name -> warnings.add(name.path().normalize() + " is not used, since the catch is in "
                                + listed(top.catchFiles()) + " in the folder above it"));
            }
            return top.byIndexOrNames(top, problems, warnings);
        }
        if (!inner.holdsCatch() && !sources.files().containsKey(DataRole.CATCH.key())) {
            for (DataFolder each : List.of(top, inner)) {
                List<Path> bundles = Formats.bundlesIn(each.folder);
                if (bundles.size() > 1) {
                    throw each.error("more than one file could hold the stock: " + listed(bundles)
                            + "; give the right one in place of the folder");
                }
                if (bundles.size() == 1) {
                    return each.withBundle(bundles.get(0), true, problems, warnings);
                }
            }
        }
        return inner.byIndexOrNames(top, problems, warnings);
    }

    private List<Path> catchFiles() {
        return Stream.of(DataRole.CATCH, DataRole.LANDINGS, DataRole.DISCARDS)
                .flatMap(role -> candidates(role, Set.of()).stream())
                .map(FileName::path)
                .toList();
    }

    /** A VPA index, here or in the folder above, says which files are meant. Names count only for the rest. */
    private Found byIndexOrNames(DataFolder top, Problems problems, List<String> warnings) {
        List<Path> indexes = Stream.of(top.folder, folder)
                .distinct()
                .flatMap(each -> Formats.indexesIn(each).stream())
                .toList();
        boolean allNamed = Arrays.stream(DataRole.values())
                .filter(role -> role.isRequired() && role != DataRole.SURVEYS)
                .allMatch(role -> sources.files().containsKey(role.key()));
        if (indexes.isEmpty() || allNamed) {
            return files(Bundle.NONE, problems, warnings);
        }
        if (indexes.stream()
                        .map(index ->
                                Formats.bundle(index, false, new ArrayList<>()).files())
                        .distinct()
                        .count()
                > 1) {
            throw error("more than one index lists the stock's files: " + listed(indexes)
                    + "; name the right one under file in the data map of model.yaml");
        }
        return withBundle(indexes.get(0), false, problems, warnings);
    }

    /** The name of the first file that looks like a tag file, beside the catches. */
    static Optional<String> tagFile(Path folder) {
        DataFolder top = new DataFolder(DataSources.of(folder), folder);
        return (top.holdsCatch() ? top : top.inner())
                .candidates(DataRole.TAGS, Set.of()).stream()
                        .findFirst()
                        .map(name -> String.valueOf(name.path().getFileName()));
    }

    /** The folder {@code data} within this one, or else this one. */
    private DataFolder inner() {
        return FileLookup.inAnyCase(folder.resolve("data"))
                .filter(Files::isDirectory)
                .map(data -> new DataFolder(sources, data))
                .orElse(this);
    }

    private Found withBundle(Path path, boolean alone, Problems problems, List<String> warnings) {
        Bundle bundle = Formats.bundle(path, alone, warnings);
        Set<Path> taken = Stream.concat(Stream.of(path), bundle.files().values().stream())
                .map(each -> each.toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        names.removeIf(name -> taken.contains(name.path().toAbsolutePath().normalize()));
        bundleName = String.valueOf(path.getFileName());
        return files(bundle, problems, warnings);
    }

    static boolean holdsCatch(Path folder) {
        return new DataFolder(DataSources.of(folder), folder).holdsCatch();
    }

    private boolean holdsCatch() {
        return holds(DataRole.CATCH) || (!sources.files().containsKey(DataRole.CATCH.key()) && holdsParts());
    }

    private boolean holdsParts() {
        return holds(DataRole.LANDINGS) && holds(DataRole.DISCARDS);
    }

    private boolean holds(DataRole role) {
        String named = sources.files().get(role.key());
        return named == null
                ? !candidates(role, Set.of()).isEmpty()
                : locate(named).isPresent();
    }

    private Found files(Bundle bundle, Problems problems, List<String> warnings) {
        if (sources.files().isEmpty()
                && bundle.equals(Bundle.NONE)
                && Arrays.stream(DataRole.values())
                        .allMatch(role -> candidates(role, Set.of()).isEmpty())) {
            throw error(
                    "there are no data files such as cn.dat and survey.dat here; if they have other names, give these in the data map of model.yaml"
                            + RFile.likelyFit(sources.folder())
                                    .map(fit -> ". For a fit that R saved, give its file, which may be " + fit)
                                    .orElse(""));
        }
        Set<Path> named = new HashSet<>();
        sources.files().values().forEach(name -> locate(name).ifPresent(path -> named.add(path.normalize())));

        Map<DataRole, List<Path>> files = new EnumMap<>(DataRole.class);
        for (DataRole role : DataRole.values()) {
            Path listed = bundle.files().get(role);
            List<Path> givers = bundle.listedFor(role);
            if (sources.files().containsKey(role.key()) || (givers.isEmpty() && !bundle.holds(role))) {
                files.put(role, problems.attempt(() -> filesOf(role, named)).orElse(List.of()));
            } else {
                candidates(role, named)
                        .forEach(name -> warnings.add(name.path().normalize()
                                + " is not used, since " + bundleName
                                + (givers.isEmpty() ? " gives the " : " lists " + listed(givers) + " for the ")
                                + role.label()));
                if (listed != null) {
                    files.put(role, List.of(listed));
                }
            }
        }

        warnOfNearMisses(files, named, warnings);
        int fleets = files.containsKey(DataRole.CATCH)
                ? files.get(DataRole.CATCH).size()
                : bundle.tables().getOrDefault(DataRole.CATCH, List.of()).size();
        files.forEach((role, paths) -> {
            boolean numbered = !paths.isEmpty()
                    && !sources.files().containsKey(role.key())
                    && FileName.of(paths.get(0)).number() != FileName.UNNUMBERED;
            if (numbered && role != DataRole.CATCH_SUMS && fleets > 0 && paths.size() != fleets) {
                problems.add(error("there are catch files for " + fleets + " fleet(s), but numbered " + role.label()
                        + " files for " + paths.size() + " (" + listed(paths)
                        + "); give one for each fleet, or one without a number for all"));
            }
        });
        return new Found(files, bundle);
    }

    /** A table that is left to its default, while a file seems meant for it, would go unnoticed. */
    private void warnOfNearMisses(Map<DataRole, List<Path>> files, Set<Path> named, List<String> warnings) {
        Set<Path> used = new HashSet<>(named);
        files.values().forEach(paths -> paths.forEach(path -> used.add(path.normalize())));
        files.forEach((role, paths) -> names.stream()
                .filter(name -> paths.isEmpty()
                        && !role.isRequired()
                        && (name.mentions(role.fileNames()) || name.mentions(List.of(role.key()))))
                .map(name -> name.path().normalize())
                .filter(path -> !used.contains(path))
                .forEach(path -> warnings.add(path + " is not used; if it holds the " + role.label()
                        + ", name it under " + role.key() + " in the data map of model.yaml")));
        List<Path> catches = files.getOrDefault(DataRole.CATCH, List.of());
        if (bundleName.isEmpty() && !catches.isEmpty() && !sources.files().containsKey(DataRole.CATCH.key())) {
            nearMisses(DataRole.CATCH).stream()
                    .filter(path -> !used.contains(path))
                    .forEach(path -> warnings.add(path + " could also be the catch, but " + listed(catches)
                            + " is used; to choose, name one under catch in the data map of model.yaml"));
        }
    }

    /** The files that have one of the role's usual names as a part of theirs. */
    private List<Path> nearMisses(DataRole role) {
        return names.stream()
                .filter(name -> name.isResavedFor(role) || name.mentions(role.fileNames()))
                .map(name -> name.path().normalize())
                .toList();
    }

    private List<Path> filesOf(DataRole role, Set<Path> named) {
        String name = sources.files().get(role.key());
        List<FileName> found = role == DataRole.TAGS ? List.of() : candidates(role, named);
        if (name != null) {
            Path path = locate(name)
                    .or(() -> FileLookup.named(sources.folder(), name))
                    .orElseThrow(() -> InputException.at(
                            sources.place(),
                            "the " + role.key() + " file " + TextFile.quote(name) + " is not in "
                                    + folder.normalize()));
            return List.of(path);
        }
        if (found.isEmpty()
                && role == DataRole.SURVEYS
                && !SurveyTimes.tafTables(folder).isEmpty()) {
            throw error("the surveys in " + listed(SurveyTimes.tafTables(folder)) + " need their times: add "
                    + FileName.SURVEY_TIMES
                    + ".csv, with a column for each survey's name and a row with its time as a fraction of the year");
        }
        boolean derived = holdsParts()
                && (role == DataRole.CATCH
                        || (role == DataRole.CATCH_WEIGHT
                                && holds(DataRole.LANDING_WEIGHT)
                                && holds(DataRole.DISCARD_WEIGHT)));
        if (found.isEmpty() && role.isRequired() && !derived) {
            throw error("there is no file of " + role.label() + ": expected " + role.stem() + ".dat, " + role.stem()
                    + ".csv or "
                    + String.join(" or ", role.vpaNames()) + ", or a name under " + role.key()
                    + " in the data map of model.yaml"
                    + (nearMisses(role).isEmpty() ? "" : "; it could be " + listed(nearMisses(role))));
        }
        List<Path> paths = found.stream().map(FileName::path).toList();
        boolean numbered = found.stream().allMatch(each -> each.number() != FileName.UNNUMBERED);
        if (found.size() > 1
                && (!numbered || found.stream().map(FileName::number).distinct().count() < found.size())) {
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
        return paths;
    }

    private List<FileName> candidates(DataRole role, Set<Path> named) {
        List<FileName> free = names.stream()
                .filter(name -> !named.contains(name.path().normalize()))
                .sorted(Comparator.comparingInt(FileName::number))
                .toList();
        List<FileName> usual =
                free.stream().filter(name -> name.isUsualFor(role)).toList();
        return usual.isEmpty()
                ? free.stream().filter(name -> name.isResavedFor(role)).toList()
                : usual;
    }

    private Optional<Path> locate(String name) {
        return FileLookup.named(folder, name);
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
