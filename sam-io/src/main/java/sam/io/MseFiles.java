package sam.io;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import sam.api.Assessment;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.MseSettings;
import sam.io.internal.result.ModelCopy;
import sam.io.internal.settings.ComponentOptions;
import sam.io.internal.settings.OptionType;
import sam.io.internal.text.CsvTable;

/** The files that say what a management strategy evaluation was, so that it can be run again from its result folder. */
public final class MseFiles {
    private static final int VERSION = 1;
    private static final String OPERATING_MODEL = "mse-operating-model";

    private MseFiles() {}

    /**
     * Adds {@code mse.json}, {@code mse.yaml}, {@code mse-rules.csv} and any operating model to a command's files.
     *
     * @param assessment one with {@code mse} settings
     * @param operatingModel empty if it is the assessment's own fit
     */
    public static void add(
            Assessment assessment,
            Optional<Assessment> operatingModel,
            long seed,
            Catalogue catalogue,
            ResultFiles files) {
        ObjectNode record = new ObjectMapper()
                .createObjectNode()
                .put("formatVersion", VERSION)
                .put("seed", seed);
        record.put(
                "operatingModel", operatingModel.map(model -> OPERATING_MODEL).orElse(null));
        files.text("mse.json", record + "\n");
        files.text("mse.yaml", ModelTexts.yaml(assessment, catalogue, ModelCopy.DATA, List.of()));
        files.text(
                "mse-rules.csv",
                rules(assessment.settings().mse().orElseThrow(), catalogue).content());
        operatingModel.ifPresent(model -> new ModelCopy(model, catalogue)
                .texts()
                .forEach((name, text) -> files.text(OPERATING_MODEL + "/" + name, text)));
    }

    private static CsvTable rules(MseSettings settings, Catalogue catalogue) {
        CsvTable table = new CsvTable("rule", "type", "option", "setting");
        settings.rules().forEach((name, choice) -> {
            ComponentOptions options =
                    new ComponentOptions(catalogue.find(ExtensionPoint.HARVEST_RULE, choice.name(), choice.place()));
            if (options.names().isEmpty()) {
                table.row().text(name).text(choice.name()).text("").text("");
            }
            for (String option : options.names()) {
                Object value = options.value(options.of(choice), option);
                table.row().text(name).text(choice.name()).text(option);
                if (value instanceof Number number) {
                    table.number(number.doubleValue());
                } else {
                    table.text(
                            value instanceof Enum<?> constant
                                    ? OptionType.word(constant)
                                    : Objects.toString(value, ""));
                }
            }
        });
        return table;
    }
}
