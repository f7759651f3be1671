package sam.io.internal.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.api.Range;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Description;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.FleetKeys;
import sam.io.internal.settings.ComponentOptions;
import sam.io.internal.settings.OptionType;
import sam.io.internal.settings.RuleGrid;

/** The schema of one extension point: each component's name, or its name with its options, or options alone. */
final class ComponentSchema {
    private ComponentSchema() {}

    static ObjectNode define(ExtensionPoint point, Catalogue catalogue) {
        List<ObjectNode> forms = new ArrayList<>();
        Map<String, List<ObjectNode>> anyOption = new LinkedHashMap<>();
        for (Catalogue.Entry entry : catalogue.entries()) {
            if (entry.point() == point) {
                Description<?> description = entry.description();
                Map<String, ObjectNode> keys = options(point, new ComponentOptions(entry));
                keys.forEach((key, schema) -> anyOption
                        .computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(schema));
                ObjectNode name = Schemas.described(description.summary(), Schemas.word(description.name()));
                keys.put(ComponentOptions.TYPE, name);
                forms.add(name);
                forms.add(Schemas.keys(keys, ComponentOptions.TYPE));
            }
        }
        // Without a type, the options belong to the component in force, which may have come from model.cfg.
        Map<String, ObjectNode> untyped = new LinkedHashMap<>();
        anyOption.forEach((key, schemas) ->
                untyped.put(key, Schemas.anyOf(schemas.stream().distinct().toList())));
        if (point != ExtensionPoint.HARVEST_RULE) {
            forms.add(Schemas.keys(untyped));
        }
        if (point == ExtensionPoint.AGE_SMOOTHER) {
            forms.add(Schemas.described("A fixed value", Schemas.type("number")));
            ObjectNode fleet = Schemas.described("The fleet whose values to share, by name or number", Schemas.text());
            forms.add(Schemas.keys(Map.of("sameAs", fleet), "sameAs"));
        }
        return Schemas.anyOf(forms);
    }

    private static Map<String, ObjectNode> options(ExtensionPoint point, ComponentOptions options) {
        Map<String, ObjectNode> keys = TypeSchema.properties(FleetKeys.among(point));
        if (point == ExtensionPoint.HARVEST_RULE) {
            Map<String, ObjectNode> axes = new LinkedHashMap<>();
            options.names().stream()
                    .filter(options::isWritable)
                    .forEach(name -> axes.put(name, Schemas.listOf(option(options, name))));
            keys.put(
                    RuleGrid.GRID,
                    Schemas.described(
                            "Lists of values for options, which are tried in every combination",
                            Schemas.orNull(Schemas.keys(axes))));
        }
        for (String name : options.names()) {
            if (options.isWritable(name)) {
                keys.put(name, Schemas.described(options.help(name), option(options, name)));
            }
        }
        return keys;
    }

    private static ObjectNode option(ComponentOptions options, String name) {
        ObjectNode value = value(options.type(name));
        return options.isNullable(name) ? Schemas.orNull(value) : value;
    }

    private static ObjectNode value(OptionType type) {
        if (type.isList()) {
            return Schemas.listOf(value(type.item()));
        }
        return switch (type.kind()) {
            case TRUTH -> Schemas.type("boolean");
            case INTEGER -> Schemas.type("integer");
            case NUMBER -> Schemas.type("number");
            case TEXT -> Schemas.text();
            case ENUM -> Schemas.words(type.constants().keySet());
            case MATRIX -> Schemas.matrix();
            case SMOOTHING -> Schemas.reference(ExtensionPoint.AGE_SMOOTHER);
            case PARSED -> type.type() == Range.class ? Schemas.range() : Schemas.text();
        };
    }
}
