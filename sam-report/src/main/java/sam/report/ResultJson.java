package sam.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;

/** A result with its labels and its verdict, as the one JSON object that {@code results.js} reads. */
final class ResultJson {
    private ResultJson() {}

    static String of(StoredResult result) {
        Labels labels = new Labels(result);
        ObjectNode page = JsonNodeFactory.instance.objectNode();
        page.set("record", result.record());
        ArrayNode models = page.putArray("models");
        result.models()
                .forEach(model -> models.addObject().put("text", model.text()).set("settings", model.settings()));
        result.files().forEach(page.putObject("files")::put);
        add(labels, page.putObject("labels"));
        add(new Findings(result, labels).verdict(), page.putObject("verdict"));
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text);
                JsonParser tree = page.traverse()) {
            tree.nextToken();
            json.copyCurrentStructure(tree);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void add(Labels labels, ObjectNode json) {
        json.put("fbar", labels.quantity("fbar"));
        labels.recruitmentAge().ifPresent(age -> json.put("recruitmentAge", age));
        labels.lastCatchYear().ifPresent(year -> json.put("lastCatchYear", year));
        labels.models().forEach(json.putArray("models")::add);
        new TreeMap<>(labels.validatedModels()).forEach(json.putObject("validatedModels")::put);
        labels.units().ifPresent(units -> {
            ObjectNode kinds = json.putObject("units");
            add(Labels.COUNTS, units.number(), kinds.putObject("number"));
            add(Labels.MASSES, units.weight(), kinds.putObject("weight"));
            add(Labels.MASSES, units.biomass(), kinds.putObject("biomass"));
        });
    }

    private static void add(List<String> units, int step, ObjectNode json) {
        units.forEach(json.put("step", step).putArray("names")::add);
    }

    private static void add(Verdict verdict, ObjectNode json) {
        json.put("unlikely", DiagnosticFindings.UNLIKELY);
        verdict.status().stream().map(Verdict.Status::text).forEach(json.putArray("status")::add);
        ArrayNode findings = json.putArray("findings");
        for (Verdict.Finding finding : verdict.findings()) {
            ObjectNode each = findings.addObject()
                    .put("level", finding.level().name().toLowerCase(Locale.ROOT))
                    .put("text", finding.text());
            finding.details().forEach(each.putArray("details")::add);
        }
    }
}
