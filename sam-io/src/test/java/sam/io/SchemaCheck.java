package sam.io;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.util.List;
import sam.api.plugin.Catalogue;

/** Checks YAML against our schema with an independent validator, as an editor would. */
final class SchemaCheck {
    private final JsonSchema schema;

    SchemaCheck(Catalogue catalogue) {
        schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(ModelSchema.of(catalogue));
    }

    List<String> complaints(String yaml) throws IOException {
        return schema.validate(new ObjectMapper(new YAMLFactory()).readTree(yaml)).stream()
                .map(Object::toString)
                .toList();
    }
}
