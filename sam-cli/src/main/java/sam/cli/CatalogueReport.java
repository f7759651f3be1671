package sam.cli;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Description;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Option;
import sam.api.settings.Choice;
import sam.api.settings.Smoothing;

/** What {@code sam plugins} prints about the components. */
final class CatalogueReport {
    /** One option of a component, with its default as YAML. */
    record Setting(String name, String byDefault, String help) {}

    private CatalogueReport() {}

    static List<String> lines(Catalogue catalogue) {
        List<String> lines = new ArrayList<>();
        for (ExtensionPoint point : ExtensionPoint.values()) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            lines.add(point.label().toUpperCase(Locale.ROOT));
            for (Catalogue.Entry entry : catalogue.entries()) {
                if (entry.point() == point) {
                    describe(entry, lines);
                }
            }
        }
        return lines;
    }

    private static void describe(Catalogue.Entry entry, List<String> lines) {
        Description<?> description = entry.description();
        lines.add("");
        lines.add("  " + description.name() + ": " + description.summary());
        for (Setting option : settings(description)) {
            lines.add("    option    " + option.name() + " = " + option.byDefault());
            if (!option.help().isEmpty()) {
                lines.add("                " + option.help());
            }
        }
        lines.add("    citation  " + description.citation());
        lines.add("    origin    " + entry.origin());
    }

    static List<Setting> settings(Description<?> description) {
        List<Setting> settings = new ArrayList<>();
        for (RecordComponent field : description.defaults().getClass().getRecordComponents()) {
            Option option = field.getAnnotation(Option.class);
            settings.add(new Setting(
                    field.getName(), text(read(field, description.defaults())), option == null ? "" : option.value()));
        }
        return settings;
    }

    private static @Nullable Object read(RecordComponent field, Record options) {
        try {
            return field.getAccessor().invoke(options);
        } catch (ReflectiveOperationException e) {
            throw new InputException("the options " + options.getClass().getName() + " cannot be read: " + e, e);
        }
    }

    /** A default as a user would write it in YAML. */
    private static String text(@Nullable Object value) {
        if (value == null) {
            return "(not set)";
        }
        if (value instanceof List<?> list) {
            return list.stream().map(CatalogueReport::text).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        if (value instanceof Matrix matrix) {
            return "(a matrix, " + matrix.rows() + " by " + matrix.columns() + ")";
        }
        if (value instanceof Smoothing.SameAs same) {
            return "{sameAs: " + same.fleet() + "}";
        }
        return value instanceof Choice choice ? choice(choice) : value.toString();
    }

    private static String choice(Choice choice) {
        Record options = choice.options();
        if (options == null) {
            return choice.name();
        }
        StringBuilder text = new StringBuilder("{type: ").append(choice.name());
        for (RecordComponent field : options.getClass().getRecordComponents()) {
            Object value = read(field, options);
            if (value != null) {
                text.append(", ").append(field.getName()).append(": ").append(text(value));
            }
        }
        return text.append('}').toString();
    }
}
