package sam.core.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import sam.api.data.Fleet;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.multistock.settings.ScaledFishing;

/** Says where a stock's own settings give way to another stock's. */
final class UnusedSettings {
    private static final FleetSettings DEFAULTS = FleetSettings.builder().build();

    private UnusedSettings() {}

    static List<String> warnings(Roster roster, List<Sum> sums, List<ScaledFishing> scaled) {
        List<String> warnings = new ArrayList<>();
        for (Sum sum : sums) {
            String lead = sum.stocks().get(0);
            sum.stocks().stream()
                    .filter(stock -> isLost(
                            UnusedSettings::observing,
                            of(roster, stock, sum.fleet(stock)),
                            of(roster, lead, sum.fleet(lead))))
                    .forEach(
                            stock -> warnings.add("the sums of " + sum.setting().fleet() + " follow the settings of "
                                    + lead + ", and not the different ones of " + stock));
        }
        for (ScaledFishing setting : scaled) {
            for (Fleet fleet : roster.used(setting.stock()).catchFleets()) {
                Fleet led =
                        setting.leading(fleet, roster.used(setting.leader())).orElseThrow();
                if (isLost(
                        UnusedSettings::fishing,
                        of(roster, setting.stock(), fleet),
                        of(roster, setting.leader(), led))) {
                    warnings.add(setting.stock() + " takes its F from " + setting.leader()
                            + ", so its own settings for the F of " + fleet.name() + " are not used");
                }
            }
        }
        return List.copyOf(warnings);
    }

    private static FleetSettings of(Roster roster, String stock, Fleet fleet) {
        return roster.assessment(stock).settings().fleet(fleet.name());
    }

    /** Whether a part of some settings is neither the default nor the same as in those that are used. */
    private static boolean isLost(Function<FleetSettings, List<Object>> part, FleetSettings own, FleetSettings used) {
        // Settings are records. Two are the same if they differ only in where they were written.
        Function<FleetSettings, String> text =
                settings -> part.apply(settings).toString().replaceAll("place=[^\\]]*", "");
        return Stream.of(used, DEFAULTS).map(text).noneMatch(text.apply(own)::equals);
    }

    private static List<Object> fishing(FleetSettings settings) {
        return List.of(settings.fishing(), settings.fishingHeavyTails(), settings.get(FleetKeys.FISHING_SD_DRIFT));
    }

    private static List<Object> observing(FleetSettings settings) {
        return List.of(
                settings.catchability(),
                settings.absoluteAges(),
                settings.power(),
                settings.catchabilityCovariates(),
                settings.get(FleetKeys.CATCHABILITY_DRIFT),
                settings.get(FleetKeys.SD_DRIFT),
                settings.observationVariance(),
                settings.sd(),
                settings.extraSds(),
                settings.correlation(),
                settings.heavyTails(),
                settings.distribution(),
                settings.sampleSizes(),
                settings.detectionLimit(),
                settings.ageingError());
    }
}
