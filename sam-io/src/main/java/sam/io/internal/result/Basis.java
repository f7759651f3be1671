package sam.io.internal.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import sam.api.InputException;
import sam.api.plugin.Catalogue;

/**
 * Tells one fit from another, so that the files of two never share a folder.
 *
 * @param models the fingerprint of the data and of the settings that play a part in the fit; empty if unknown
 * @param plugins for each component that came from a plugin's jar, the checksum of that jar
 */
public record Basis(String models, double objective, Map<String, String> plugins) {
    private static final String KEY = "basis";
    private static final String MODELS = "models";
    private static final String OBJECTIVE = "objective";
    private static final String PLUGINS = "plugins";
    /** Another machine or Java version may differ in the last digits; another program or plugin differs by more. */
    private static final double SAME_OBJECTIVE = 1e-6;

    public static Basis of(String models, double objective, Catalogue catalogue) {
        Map<String, String> plugins = new TreeMap<>();
        for (Catalogue.Entry entry : catalogue.entries()) {
            File jar = new File(entry.origin());
            if (!Catalogue.class
                            .getClassLoader()
                            .equals(entry.component().getClass().getClassLoader())
                    && jar.isFile()) {
                try {
                    plugins.put(
                            FitTables.word(entry.point()) + " "
                                    + entry.description().name(),
                            Checksums.of(jar.toPath()));
                } catch (IOException e) {
                    throw new InputException(jar + ": the plugin cannot be read: " + e.getMessage(), e);
                }
            }
        }
        return new Basis(models, objective, plugins);
    }

    /** Simulations of release 0.1 record only their objective. */
    static Basis of(StoredRecord record) {
        return new Basis(
                record.text(KEY, MODELS),
                record.number(record.texts(KEY).isEmpty() ? StoredRecord.TOP : KEY, OBJECTIVE),
                record.texts(PLUGINS));
    }

    /** Whether both are of the same fit. A plugin that only one of them had is one that the other's model does not use. */
    boolean agrees(Basis other) {
        return (models.equals(other.models) || models.isEmpty() || other.models.isEmpty())
                && Math.abs(objective - other.objective) < SAME_OBJECTIVE
                && plugins.entrySet().stream()
                        .allMatch(
                                jar -> jar.getValue().equals(other.plugins.getOrDefault(jar.getKey(), jar.getValue())));
    }

    /** This basis, with the plugins of an earlier run whose files are kept. */
    Basis withPluginsOf(Basis earlier) {
        Map<String, String> all = new TreeMap<>(earlier.plugins);
        all.putAll(plugins);
        return new Basis(models, objective, all);
    }

    void record(ObjectNode json) {
        json.putObject(KEY).put(MODELS, models).put(OBJECTIVE, Double.toString(objective));
        plugins.forEach(json.putObject(PLUGINS)::put);
    }
}
