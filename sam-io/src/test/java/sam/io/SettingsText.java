package sam.io;

import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.Choice;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.StochasticSettings;

/** Settings as text to compare: without places, with default options filled in, and made without the writer. */
final class SettingsText {
    private final Catalogue catalogue;

    SettingsText(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Every setting by a path such as {@code Spring.sd}. */
    Map<String, String> of(Assessment assessment) {
        Map<String, String> all = new TreeMap<>();
        getters("", assessment.settings(), all);
        for (Fleet fleet : assessment.stock().fleets()) {
            getters(fleet.name() + ".", assessment.settings().fleet(fleet.name()), all);
        }
        return all;
    }

    /** Found by reflection, so that a new setting is compared without a change here. */
    private void getters(String prefix, Object settings, Map<String, String> all) {
        for (java.lang.reflect.Method getter : settings.getClass().getDeclaredMethods()) {
            String name = getter.getName();
            if (getter.getParameterCount() == 0
                    && !Modifier.isStatic(getter.getModifiers())
                    && !Set.of("toBuilder", "fleetNames", "forFit", "values", "hashCode", "toString")
                            .contains(name)) {
                ExtensionPoint point = switch (name) {
                    case "recruitment" -> ExtensionPoint.RECRUITMENT;
                    case "fishing" -> ExtensionPoint.FISHING_PROCESS;
                    case "observationVariance" -> ExtensionPoint.OBSERVATION_VARIANCE;
                    case "distribution" -> ExtensionPoint.OBSERVATION_MODEL;
                    case "measures" -> ExtensionPoint.INDEX_MEASURE;
                    default -> ExtensionPoint.AGE_SMOOTHER;
                };
                all.put(prefix + name, text(call(getter, settings), point));
            }
        }
    }

    private String text(@Nullable Object value, ExtensionPoint point) {
        if (value instanceof Choice choice) {
            Record options = choice.options();
            return choice.name()
                    + fields(
                            options != null
                                    ? options
                                    : catalogue
                                            .find(point, choice.name(), "")
                                            .description()
                                            .defaults());
        } else if (value instanceof ForecastSettings
                || value instanceof CatchTableSettings
                || value instanceof ReferencePointSettings
                || value instanceof StochasticSettings) {
            Map<String, String> all = new TreeMap<>();
            getters("", value, all);
            return all.toString();
        } else if (value instanceof Optional<?> optional) {
            return text(optional.orElse(null), point);
        } else if (value instanceof Map<?, ?> map) {
            return new TreeMap<>(map).toString();
        } else if (value instanceof List<?> list) {
            return list.stream().map(item -> text(item, point)).toList().toString();
        } else if (value instanceof Record record
                && record.getClass().getPackageName().equals("sam.api.settings")) {
            return record.getClass().getSimpleName() + fields(record);
        }
        return String.valueOf(value);
    }

    private String fields(Record record) {
        List<String> fields = new ArrayList<>();
        for (RecordComponent field : record.getClass().getRecordComponents()) {
            if (!field.getName().equals("place")) {
                fields.add(text(call(field.getAccessor(), record), ExtensionPoint.AGE_SMOOTHER));
            }
        }
        return fields.isEmpty() ? "" : "(" + String.join("; ", fields) + ")";
    }

    private static @Nullable Object call(java.lang.reflect.Method getter, Object owner) {
        try {
            return getter.invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(getter.toString(), e);
        }
    }
}
