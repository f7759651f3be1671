package sam.io.internal.schema;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.io.internal.settings.ComponentOptions;
import sam.io.internal.settings.FieldSetting;
import sam.io.internal.settings.FleetKey;
import sam.io.internal.settings.JointKey;
import sam.io.internal.settings.ModelKey;
import sam.io.internal.settings.ModelReader;
import sam.io.internal.settings.Switch;
import sam.io.internal.settings.UnitsSetting;

/** The schema of a whole model.yaml, of one stock or of several: its own keys, and a definition for each extension point. */
public final class FileSchema {
    private FileSchema() {}

    public static String text(Catalogue catalogue) {
        Map<String, ObjectNode> keys = new LinkedHashMap<>();
        for (ModelKey key : ModelKey.values()) {
            keys.put(key.key(), Schemas.described(key.help(), value(key)));
        }
        for (JointKey key : JointKey.values()) {
            JointSchema.of(key).ifPresent(value -> keys.put(key.key(), Schemas.described(key.help(), value)));
        }
        ObjectNode root = Schemas.any().put("$schema", "http://json-schema.org/draft-07/schema#");
        root.put("title", "SAM model.yaml, format version " + ModelKey.VERSION);
        root.setAll(Schemas.keys(keys));
        root.putObject("if").putArray("required").add(JointKey.STOCKS.key());
        root.putObject("then").set("propertyNames", Schemas.words(JointKey.keys()));
        ObjectNode single = root.putObject("else");
        single.putArray("required").add(ModelKey.DATA.key());
        single.set("propertyNames", Schemas.words(ModelKey.keys()));
        ObjectNode definitions = root.putObject("definitions");
        for (ExtensionPoint point : ExtensionPoint.values()) {
            definitions.set(ComponentSchema.name(point), ComponentSchema.define(point, catalogue));
        }
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        try {
            return new ObjectMapper()
                            .writer(new DefaultPrettyPrinter().withObjectIndenter(indenter))
                            .writeValueAsString(root)
                    + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode value(ModelKey key) {
        return switch (key) {
            case FORMAT_VERSION -> Schemas.any().put("const", ModelKey.VERSION);
            case NAME, CONFIG, COVARIATES -> Schemas.text();
            case DATA ->
                Schemas.anyOf(
                        Schemas.text(),
                        Schemas.keys(ModelReader.dataKeys().stream()
                                .collect(Collectors.toMap(name -> name, name -> Schemas.text()))));
            case YEARS, FBAR -> Schemas.range();
            case PLUS_GROUP -> Schemas.type("integer");
            case RECRUITMENT_CENTRE -> Schemas.words(ModelKey.CENTRES);
            case RECRUITMENT_HEAVY_TAILS -> Schemas.share();
            case RECRUITMENT_COVARIATES -> covariateEffects();
            case RECRUITMENT, FISHING, OBSERVATION_VARIANCE ->
                ComponentSchema.reference(key.point().orElseThrow());
            case RECRUITMENT_SD, CATCHABILITY -> smoother();
            case SURVIVAL ->
                Schemas.orNull(Schemas.keys(Map.of(
                        "sd", smoother(),
                        "timing", Schemas.words(Switch.TIMING.words()),
                        "bounded", Schemas.type("boolean"),
                        "centre", Schemas.words(ModelKey.CENTRES),
                        "heavyTails", Schemas.anyOf(Schemas.share(), Schemas.mapOf(Schemas.share())))));
            case CLOSED_YEARS -> Schemas.listOf(Schemas.range());
            case INITIAL_STATES -> Schemas.words(Switch.INITIAL_STATES.words());
            case CATCH_SCALING -> blocks();
            case UNITS ->
                Schemas.keys(
                        Map.of(
                                UnitsSetting.NUMBERS,
                                Schemas.words(UnitsSetting.NUMBER_WORDS),
                                UnitsSetting.WEIGHTS,
                                Schemas.words(UnitsSetting.WEIGHT_WORDS)),
                        UnitsSetting.NUMBERS,
                        UnitsSetting.WEIGHTS);
            case FORECAST -> ForecastSchema.of();
            case MSE -> MseSchema.of();
            case REFERENCE_POINTS -> ReferencePointSchema.of();
            case OBSERVATIONS -> Schemas.words(Switch.OBSERVATIONS.words());
            case STOCK_WEIGHT_MODEL, CATCH_WEIGHT_MODEL, NATURAL_MORTALITY_MODEL -> field(true);
            case MATURITY_MODEL -> field(false);
            case PARAMETERS -> Schemas.orNull(Schemas.mapOf(parameter()));
            case FLEETS -> Schemas.orNull(Schemas.mapOf(fleet()));
        };
    }

    private static ObjectNode fleet() {
        Map<String, ObjectNode> keys = new LinkedHashMap<>();
        for (FleetKey key : FleetKey.values()) {
            keys.put(key.key(), Schemas.described(key.help(), value(key)));
        }
        return Schemas.orNull(Schemas.keys(keys));
    }

    private static ObjectNode value(FleetKey key) {
        return switch (key) {
            case USE, PLUS_GROUP, WEIGHTS_ARE_VARIANCES -> Schemas.type("boolean");
            case FISHING -> ComponentSchema.reference(ExtensionPoint.FISHING_PROCESS);
            case CATCH_WEIGHT_MODEL -> field(true);
            case MEASURES -> ComponentSchema.reference(ExtensionPoint.INDEX_MEASURE);
            case OBSERVATION_VARIANCE -> ComponentSchema.reference(ExtensionPoint.OBSERVATION_VARIANCE);
            case AGES -> Schemas.orNull(Schemas.range());
            case CATCHABILITY, POWER, SD -> smoother();
            case ABSOLUTE_AGES -> Schemas.anyOf(Schemas.word("all"), Schemas.listOf(Schemas.range()));
            case CORRELATION -> {
                ObjectNode names = Schemas.words(FleetKey.CORRELATIONS);
                yield Schemas.anyOf(names, Schemas.keys(Map.of(ComponentOptions.TYPE, names, "distance", smoother())));
            }
            case CATCHABILITY_COVARIATES -> covariateEffects();
            case DISTRIBUTION -> Schemas.words(Switch.DISTRIBUTION.words());
            case HEAVY_TAILS -> Schemas.share();
            case EXTRA_SD -> blocks();
            case WEIGHTS, GIVEN_CORRELATIONS -> Schemas.text();
        };
    }

    private static ObjectNode smoother() {
        return ComponentSchema.reference(ExtensionPoint.AGE_SMOOTHER);
    }

    private static ObjectNode field(boolean hasSd) {
        ObjectNode types = Schemas.words(FieldSetting.TYPES);
        Map<String, ObjectNode> keys = new LinkedHashMap<>(Map.of(
                ComponentOptions.TYPE,
                types,
                FieldSetting.MEAN,
                smoother(),
                FieldSetting.PLUS_GROUP,
                Schemas.type("boolean")));
        if (hasSd) {
            keys.put(FieldSetting.SD, smoother());
        }
        return Schemas.anyOf(types, Schemas.keys(keys));
    }

    private static ObjectNode blocks() {
        return Schemas.listOf(Schemas.keys(
                Map.of("years", Schemas.range(), "ages", Schemas.range(), "shared", Schemas.text()), "years"));
    }

    private static ObjectNode covariateEffects() {
        ObjectNode lag = Schemas.type("integer").put("minimum", 0);
        return Schemas.listOf(
                Schemas.anyOf(Schemas.text(), Schemas.keys(Map.of("name", Schemas.text(), "lag", lag), "name")));
    }

    private static ObjectNode parameter() {
        ObjectNode number = Schemas.type("number");
        return Schemas.anyOf(
                number,
                Schemas.keys(Map.of("start", number, "lower", number, "upper", number))
                        .put("minProperties", 1));
    }
}
