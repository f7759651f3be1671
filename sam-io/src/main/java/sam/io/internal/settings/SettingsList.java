package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.settings.FleetKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.Setting;
import sam.io.internal.tree.Node;

/** The settings that a fit uses, one by one and in the words of model.yaml. Those that a file can do without are left out. */
public final class SettingsList {
    /**
     * One key.
     *
     * @param fleet empty for a key of the stock
     */
    public record Entry(String fleet, Setting<?> setting, Node value) {}

    private SettingsList() {}

    public static List<Entry> of(Assessment assessment, Catalogue catalogue) {
        ModelSettings settings = assessment.settings().forFit();
        SettingWriter writer = new SettingWriter(settings.scope(assessment.stock()), catalogue);
        List<Entry> entries = new ArrayList<>();
        for (Setting<?> setting : ModelKeys.TABLE.settings()) {
            if (setting != ModelKeys.FLEETS && setting.forEveryFleet().isEmpty()) {
                writer.write(setting, settings.values()).ifPresent(node -> entries.add(new Entry("", setting, node)));
            }
        }
        for (Fleet fleet : assessment.stock().fleets()) {
            boolean absolute = fleet.kind() == Fleet.Kind.INDEX
                    && writer.choices().isAbsolute(settings.fleet(fleet.name()).measures());
            for (Setting<?> setting : FleetKeys.TABLE.settings()) {
                boolean used = settings.fleet(fleet.name()).used() || setting == FleetKeys.USE;
                if (used
                        && setting.appliesTo(fleet.kind())
                        && (!absolute || setting.is(Setting.Mark.EVEN_IF_ABSOLUTE))) {
                    boolean given =
                            (setting == FleetKeys.WEIGHTS && fleet.weights().isPresent())
                                    || (setting == FleetKeys.GIVEN_CORRELATIONS
                                            && !fleet.correlations().isEmpty());
                    (given
                                    ? Optional.of(Node.of("given"))
                                    : writer.of(fleet)
                                            .write(
                                                    setting,
                                                    settings.fleet(fleet.name()).values()))
                            .ifPresent(node -> entries.add(new Entry(fleet.name(), setting, node)));
                }
            }
        }
        return entries;
    }
}
