package sam.io.internal.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.settings.ModelKeys;
import sam.io.internal.text.TextFiles;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;
import sam.io.internal.yaml.YamlReader;

/** The files that commands add to a result. Those of an earlier run stay only while all that they rest on is the same. */
public final class Additions {
    /** What the file of a preset's choices goes by. It is no step of a command, so one that reopens the fit keeps it. */
    public static final String PRESET = "preset";

    private static final String ADDED_BY = "addedBy";
    private static final String STEP_OF = "stepOf";
    private static final String GIVEN = "givenModel";
    private static final String POINTS = "referencePoints";

    /** The commands that simulate the ICES points. Their {@code --seed} changes those, and a folder has one set. */
    private static final Set<String> FIND_POINTS = Set.of("forecast", "refpoints");

    /** The commands whose files rest on the fit alone. */
    private static final Set<String> DIAGNOSTICS =
            Set.of("residuals", "retro", "leaveout", "jitter", "selftest", "profile", "sample", "laplace");

    /** The parts of the model that a command is known not to read. Any other change takes its files away. */
    private static final Map<String, Set<String>> UNREAD = Map.of(
            "forecast", Set.of(ModelKeys.MSE.key()),
            "refpoints", Set.of(ModelKeys.MSE.key(), ModelKeys.FORECAST.key(), ModelKeys.UNITS.key()),
            "mse", Set.of(ModelKeys.FORECAST.key()));

    private final Path folder;
    private final StoredRecord earlier;
    private final boolean sameFit;
    private final Basis basis;
    private final AddedFiles files;
    private final String given;
    private final Map<String, String> addedBy = new TreeMap<>();
    private final Map<String, String> stepOf = new TreeMap<>();

    /** The fingerprint of the settings with which the reference points were last found; empty if unknown. */
    private String points;

    /**
     * A command's additions to the result that is in a folder now. The folder must be locked.
     *
     * @param model the fingerprint of the whole model that the new result holds
     */
    public Additions(Path folder, Manifest manifest, Basis basis, String model, AddedFiles files) {
        this.folder = folder;
        this.earlier = StoredRecord.read(folder, manifest);
        this.sameFit = basis.agrees(Basis.of(earlier));
        this.basis = sameFit ? basis.withPluginsOf(Basis.of(earlier)) : basis;
        this.files = files;
        this.given = files.givenModel().orElse(model);
        this.points = earlier.text(StoredRecord.TOP, POINTS);
    }

    /** Whether the earlier summary has bias-corrected means of this fit, which only {@code fit} itself takes away. */
    public boolean keepsMeans() {
        return sameFit && !files.command().equals("fit") && earlier.biasCorrected();
    }

    /** Writes the files into the new result, which has its model, and copies those of other commands that still hold. */
    public void write(Path fresh) throws IOException {
        Map<String, Map<String, byte[]>> byCommand = files.byCommand();
        Map<String, Boolean> kept = new HashMap<>();
        if (byCommand.keySet().stream().anyMatch(FIND_POINTS::contains)) {
            String before = points;
            points = pointSettings(fresh);
            if (!before.isEmpty() && !before.equals(points)) {
                FIND_POINTS.forEach(command -> kept.put(command, false));
            }
        }
        for (Map.Entry<String, Map<String, byte[]>> step : byCommand.entrySet()) {
            for (Map.Entry<String, byte[]> file : step.getValue().entrySet()) {
                Files.write(TextFiles.place(fresh, file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
                addedBy.put(file.getKey(), step.getKey());
            }
            if (!step.getKey().equals(files.command()) && !step.getKey().equals(PRESET)) {
                stepOf.put(step.getKey(), files.command());
            }
        }
        for (Map.Entry<String, String> file : earlier.texts(ADDED_BY).entrySet()) {
            String name = file.getKey();
            String command = file.getValue();
            String runner = earlier.text(STEP_OF, command);
            if (isWithin(name)
                    && !byCommand.containsKey(command)
                    && !runner.equals(files.command())
                    && Files.isRegularFile(folder.resolve(name))
                    && !Files.exists(fresh.resolve(name))
                    && kept.computeIfAbsent(command, each -> stillHolds(each, fresh))) {
                Files.copy(folder.resolve(name), TextFiles.place(fresh, name));
                addedBy.put(name, command);
                if (!runner.isEmpty()) {
                    stepOf.put(command, runner);
                }
            }
        }
    }

    void record(ObjectNode json) {
        basis.record(json);
        json.put(GIVEN, given).put(POINTS, points);
        addedBy.forEach(json.putObject(ADDED_BY)::put);
        stepOf.forEach(json.putObject(STEP_OF)::put);
    }

    /** Whether a name from a record, which anyone may have edited, stays inside the folder. */
    static boolean isWithin(String name) {
        return !Arrays.asList(name.split("[/\\\\]", -1)).contains("..") && name.matches("\\w[^:]*");
    }

    /** An option such as {@code --seed} changes the stored model, though the user's own is the same. */
    private boolean stillHolds(String command, Path fresh) {
        return sameFit
                && (DIAGNOSTICS.contains(command)
                        || given.equals(earlier.text(StoredRecord.TOP, GIVEN))
                        || sameSettings(command, fresh));
    }

    private boolean sameSettings(String command, Path fresh) {
        return earlier.files().keySet().stream()
                .filter(name -> isWithin(name) && Path.of(name).endsWith(ModelCopy.MODEL))
                .filter(name -> !earlier.texts(ADDED_BY).containsKey(name))
                .allMatch(name -> Files.exists(folder.resolve(name))
                        && Files.exists(fresh.resolve(name))
                        && settings(folder.resolve(name), command).equals(settings(fresh.resolve(name), command)));
    }

    private static String pointSettings(Path fresh) throws IOException {
        try (Stream<Path> all = Files.walk(fresh)) {
            return Fingerprint.of(all.filter(file -> file.endsWith(ModelCopy.MODEL))
                    .collect(Collectors.toMap(
                            file -> fresh.relativize(file).toString(),
                            file -> String.valueOf(YamlReader.read(file)
                                    .at(Origin.NONE)
                                    .entries()
                                    .get(ModelKeys.REFERENCE_POINTS.key())))));
        }
    }

    /** As text, since the order of scenarios and rules counts. */
    private static String settings(Path model, String command) {
        Map<String, Node> settings =
                new TreeMap<>(YamlReader.read(model).at(Origin.NONE).entries());
        // An evaluation states its assumptions only where they are the forecast's.
        boolean readsForecast = command.equals("mse")
                && Optional.ofNullable(settings.get(ModelKeys.MSE.key()))
                        .map(mse -> mse.entries().get("assessment"))
                        .filter(own -> own.entries().containsKey("assumptions"))
                        .isPresent();
        settings.keySet().removeAll(readsForecast ? Set.of() : UNREAD.getOrDefault(command, Set.of()));
        return settings.toString();
    }
}
