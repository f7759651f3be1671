package sam.io.internal.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import sam.io.internal.settings.ModelKey;
import sam.io.internal.text.TextFiles;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;
import sam.io.internal.yaml.YamlReader;

/** The files that commands have added to a result, and what they were computed from. */
public final class Additions {
    private static final String KEY = "addedBy";
    private static final String BASIS = "basis";
    private static final String MODELS = "models";
    private static final String OBJECTIVE = "objective";
    /** Another machine or Java version may differ in the last digits; another program or plugin differs by more. */
    private static final double SAME_OBJECTIVE = 1e-6;
    /** The commands whose files rest on {@code referencePoints} as well as on the fit. */
    private static final Set<String> ADVICE = Set.of("forecast", "refpoints", "mse");

    private final Path folder;
    private final Manifest manifest;
    private final String models;
    private final double objective;
    private final Map<String, String> commands = new TreeMap<>();
    private final List<String> dropped = new ArrayList<>();

    /** Additions to the result in a folder, for models with this fingerprint and a fit with this objective. */
    public Additions(Path folder, Manifest manifest, String models, double objective) {
        this.folder = folder;
        this.manifest = manifest;
        this.models = models;
        this.objective = objective;
    }

    /** Whether the result that is in the folder now has the same basis. */
    public boolean sameBasis() {
        Map<String, String> basis = manifest.texts(folder, BASIS).orElse(Map.of());
        try {
            return models.equals(basis.get(MODELS))
                    && Math.abs(Double.parseDouble(basis.getOrDefault(OBJECTIVE, "NaN")) - objective) < SAME_OBJECTIVE;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    /** The fingerprint of the models of the result that is in a folder. */
    static String models(Path folder, Manifest manifest) {
        return manifest.texts(folder, BASIS).orElse(Map.of()).getOrDefault(MODELS, "");
    }

    /** Writes these commands' files into the new result, and copies those of other commands if they still hold. */
    public void write(Map<String, Map<String, String>> byCommand, Path fresh) throws IOException {
        for (Map.Entry<String, Map<String, String>> command : byCommand.entrySet()) {
            TextFiles.write(command.getValue(), fresh);
            command.getValue().keySet().forEach(name -> commands.put(name, command.getKey()));
        }
        Map<String, String> earlier = manifest.texts(folder, KEY).orElse(Map.of());
        boolean same = sameBasis();
        boolean samePoints = same && (Collections.disjoint(earlier.values(), ADVICE) || samePoints(fresh));
        for (Map.Entry<String, String> file : earlier.entrySet()) {
            String name = file.getKey();
            if (!isWithin(name)
                    || byCommand.containsKey(file.getValue())
                    || !Files.isRegularFile(folder.resolve(name))
                    || Files.exists(fresh.resolve(name))) {
                continue;
            }
            if (ADVICE.contains(file.getValue()) ? samePoints : same) {
                Files.copy(folder.resolve(name), TextFiles.place(fresh, name));
                commands.put(name, file.getValue());
            } else {
                dropped.add(name);
            }
        }
    }

    /** The files of other commands that belonged to another model. */
    public List<String> dropped() {
        return List.copyOf(dropped);
    }

    void record(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(BASIS);
        json.writeStringField(MODELS, models);
        json.writeStringField(OBJECTIVE, Double.toString(objective));
        json.writeEndObject();
        json.writeObjectFieldStart(KEY);
        for (Map.Entry<String, String> file : commands.entrySet()) {
            json.writeStringField(file.getKey(), file.getValue());
        }
        json.writeEndObject();
    }

    /** Whether a name from a record, which anyone may have edited, stays inside the folder. */
    static boolean isWithin(String name) {
        return !Arrays.asList(name.split("[/\\\\]", -1)).contains("..") && name.matches("\\w[^:]*");
    }

    /** Whether every model of the earlier result has the {@code referencePoints} that it has in the new one. */
    private boolean samePoints(Path fresh) {
        return manifest.listedFiles(folder).orElse(Map.of()).keySet().stream()
                .filter(name ->
                        isWithin(name) && Path.of(name).endsWith(ModelCopy.MODEL) && Files.exists(fresh.resolve(name)))
                .allMatch(name -> Files.exists(folder.resolve(name))
                        && points(folder.resolve(name)).equals(points(fresh.resolve(name))));
    }

    private static Optional<Node> points(Path model) {
        return Optional.ofNullable(YamlReader.read(model).entries().get(ModelKey.REFERENCE_POINTS.key()))
                .map(node -> node.at(Origin.NONE));
    }
}
