package sam.io;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.Spelling;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.ResultTable;
import sam.api.settings.MseSettings;
import sam.io.internal.result.StoredModel;
import sam.io.internal.settings.ComponentOptions;
import sam.io.internal.text.NumberText;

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
        add(AssessmentModel.of(assessment), operatingModel.map(AssessmentModel::of), seed, catalogue, files);
    }

    /** The same for one or more stocks. Several have the folder {@code mse-model} in place of {@code mse.yaml}. */
    public static void add(
            AssessmentModel model,
            Optional<AssessmentModel> operatingModel,
            long seed,
            Catalogue catalogue,
            ResultFiles files) {
        ObjectNode record = new ObjectMapper()
                .createObjectNode()
                .put("formatVersion", VERSION)
                .put("seed", seed);
        record.put(
                "operatingModel", operatingModel.map(given -> OPERATING_MODEL).orElse(null));
        files.text("mse.json", record + "\n");
        if (model.isJoint()) {
            copy(model, "mse-model", catalogue, files);
        } else {
            files.text("mse.yaml", ModelTexts.yaml(model, catalogue, List.of()));
        }
        model.stocks()
                .forEach((name, own) -> files.include(new ResultFiles(files.command())
                        .tables(List.of(rules(own.settings().mse().orElseThrow(), catalogue)))
                        .inStock(model, name)));
        operatingModel.ifPresent(given -> copy(given, OPERATING_MODEL, catalogue, files));
    }

    private static void copy(AssessmentModel model, String folder, Catalogue catalogue, ResultFiles files) {
        new StoredModel(model, catalogue).texts().forEach((name, text) -> files.text(folder + "/" + name, text));
    }

    private static ResultTable rules(MseSettings settings, Catalogue catalogue) {
        record Row(String rule, String type, String option, String setting) {}
        List<Row> rows = new ArrayList<>();
        settings.rules().forEach((name, choice) -> {
            ComponentOptions options =
                    new ComponentOptions(catalogue.find(ExtensionPoint.HARVEST_RULE, choice.name(), choice.place()));
            if (options.names().isEmpty()) {
                rows.add(new Row(name, choice.name(), "", ""));
            }
            for (String option : options.names()) {
                rows.add(new Row(name, choice.name(), option, text(options.value(options.of(choice), option))));
            }
        });
        return ResultTable.of("mse-rules.csv", "The harvest rules' settings", rows)
                .text("rule", Row::rule)
                .text("type", Row::type)
                .text("option", Row::option)
                .text("setting", Row::setting)
                .build();
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Number number) {
            return NumberText.of(number.doubleValue()).replace("Infinity", "Inf");
        }
        return value instanceof Enum<?> constant ? Spelling.word(constant) : Objects.toString(value, "");
    }
}
