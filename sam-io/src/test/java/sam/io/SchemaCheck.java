package sam.io;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.util.List;
import sam.api.plugin.Catalogue;

/** Checks YAML against our schema with an independent validator, as an editor would. */
final class SchemaCheck {
    static final SchemaCheck STANDARD = new SchemaCheck(SettingsFolder.CATALOGUE);

    private final YAMLMapper mapper = new YAMLMapper();
    private final JsonSchema schema;

    SchemaCheck(Catalogue catalogue) {
        SchemaValidatorsConfig lazy =
                SchemaValidatorsConfig.builder().preloadJsonSchema(false).build();
        schema =
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(ModelFiles.schema(catalogue), lazy);
    }

    List<String> complaints(String yaml) throws IOException {
        return schema.validate(mapper.readTree(yaml)).stream()
                .map(Object::toString)
                .toList();
    }
}
