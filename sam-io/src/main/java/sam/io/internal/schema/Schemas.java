package sam.io.internal.schema;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sam.api.Spelling;
import sam.api.plugin.ExtensionPoint;

/** The building blocks of a JSON schema, draft 7. */
final class Schemas {
    private Schemas() {}

    static ObjectNode matrix() {
        return anyOf(type("string"), array(array(type("number"))));
    }

    static ObjectNode any() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ObjectNode type(String type) {
        return any().put("type", type);
    }

    static ObjectNode word(String word) {
        return any().put("const", word);
    }

    static ObjectNode words(Collection<String> words) {
        ObjectNode schema = any();
        words.forEach(schema.putArray("enum")::add);
        return schema;
    }

    /** Text, which YAML takes for a number if it looks like one. */
    static ObjectNode text() {
        return anyOf(type("string"), type("number"));
    }

    static ObjectNode range() {
        return anyOf(type("integer"), type("string").put("pattern", "^\\s*\\d+\\s*([-\u2013]\\s*\\d+\\s*)?$"));
    }

    /** A list, for which a single item can stand. */
    static ObjectNode listOf(ObjectNode item) {
        return anyOf(array(item), item);
    }

    static ObjectNode array(ObjectNode item) {
        return type("array").set("items", item);
    }

    /** Keys and values, with no other keys. */
    static ObjectNode keys(Map<String, ObjectNode> properties, String... required) {
        ObjectNode schema = type("object");
        schema.putObject("properties").setAll(new TreeMap<>(properties));
        if (required.length > 0) {
            List.of(required).forEach(schema.putArray("required")::add);
        }
        return schema.put("additionalProperties", false);
    }

    /** Any keys, each with such a value. */
    static ObjectNode mapOf(ObjectNode value) {
        return type("object").set("additionalProperties", value);
    }

    static ObjectNode orNull(ObjectNode schema) {
        return anyOf(schema, type("null"));
    }

    static ObjectNode anyOf(ObjectNode... alternatives) {
        return anyOf(List.of(alternatives));
    }

    static ObjectNode anyOf(List<ObjectNode> alternatives) {
        ObjectNode schema = any();
        schema.putArray("anyOf").addAll(alternatives);
        return schema;
    }

    /** A component of this point, as the file's definitions give it. */
    static ObjectNode reference(ExtensionPoint point) {
        return any().put("$ref", "#/definitions/" + Spelling.word(point));
    }

    /** The schema with a description. In draft 7, nothing beside a reference counts, so that is wrapped. */
    static ObjectNode described(String description, ObjectNode schema) {
        ObjectNode described = any().put("description", description);
        return described.setAll(schema.has("$ref") ? anyOf(schema) : schema);
    }
}
