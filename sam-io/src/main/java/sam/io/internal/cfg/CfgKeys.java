package sam.io.internal.cfg;

import java.util.List;
import java.util.stream.Stream;
import sam.api.Spelling;
import sam.api.settings.FleetKeys;
import sam.api.settings.ModelKeys;

/** Every key of model.cfg. */
final class CfgKeys {
    /** Those that the settings name, and those that give no setting. */
    private static final List<String> ALL = Stream.concat(
                    Stream.of(ModelKeys.TABLE, FleetKeys.TABLE)
                            .flatMap(table -> table.all().stream())
                            .flatMap(setting -> setting.cfgKeys().stream()),
                    Stream.concat(Stream.of("minAge", "maxAge"), OtherVersions.keys()))
            .toList();

    private CfgKeys() {}

    static boolean isKnown(String key) {
        return ALL.contains(key);
    }

    static String nearest(String key) {
        return Spelling.nearest(key, ALL).orElseThrow();
    }
}
