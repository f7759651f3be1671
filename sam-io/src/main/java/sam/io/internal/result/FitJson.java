package sam.io.internal.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import sam.api.AssessmentModel;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.result.Effort;
import sam.api.result.Fit;
import sam.api.result.ModelResults;

/** The record of a fit. */
final class FitJson {
    private FitJson() {}

    /** Writes the records and pages into a folder that holds the result's other files, and nothing else. */
    static void write(ModelResults fit, boolean biasCorrected, Catalogue catalogue, Additions additions, Path folder)
            throws IOException {
        AssessmentModel model = fit.model();
        TotalJson total = new TotalJson(fit);
        for (String name : model.isJoint() ? model.stocks().keySet() : Set.<String>of()) {
            Fit own = fit.stock(name);
            Manifest.MEMBER.write(folder.resolve(StoredModel.prefix(model, name)), json -> {
                account(json, name, own, fit.aic(), biasCorrected);
                total.describeMember(json, name);
                components(json, List.of(AssessmentModel.of(own.assessment())), catalogue);
            });
        }
        Manifest.ofFit(model.isJoint()).write(folder, json -> {
            if (model.isJoint()) {
                verdict(json, model.name(), fit.first(), fit.aic());
                total.describeTotal(json);
                total.describe(json);
                json.writeBooleanField(FitRecord.BIAS_CORRECTED, biasCorrected);
                run(json, fit.effort());
            } else {
                account(json, model.name(), fit.first(), fit.aic(), biasCorrected);
            }
            components(json, List.of(model), catalogue);
            additions.record(json);
        });
    }

    /** What is recorded of any stock's fit, alone or among others. */
    static void account(JsonGenerator json, String name, Fit fit, OptionalDouble aic, boolean biasCorrected)
            throws IOException {
        verdict(json, name, fit, aic);
        describe(json, fit);
        texts(json, FitRecord.INPUT_WARNINGS, fit.assessment().warnings());
        json.writeBooleanField(FitRecord.BIAS_CORRECTED, biasCorrected);
        run(json, fit.effort());
    }

    static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
        json.writeArrayFieldStart(key);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    static void texts(JsonGenerator json, String key, Map<String, String> texts) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<String, String> text : new TreeMap<>(texts).entrySet()) {
            json.writeStringField(text.getKey(), text.getValue());
        }
        json.writeEndObject();
    }

    static void verdict(JsonGenerator json, String name, Fit fit, OptionalDouble aic) throws IOException {
        json.writeStringField("name", name);
        json.writeBooleanField("converged", fit.converged());
        json.writeStringField("failure", fit.failure().orElse(null));
        number(json, "objective", fit.objective());
        json.writeNumberField("parameters", fit.parameterCount());
        number(json, "maxGradient", fit.maxGradient());
        number(json, "aic", aic.orElse(Double.NaN));
    }

    /** The ages and fleets that the tables refer to, and the fit's warnings. */
    static void describe(JsonGenerator json, Fit fit) throws IOException {
        range(json, "fbarAges", fit.fbarAges());
        range(json, "ages", fit.stock().ages());
        json.writeBooleanField("plusGroup", fit.hasPlusGroup());
        json.writeArrayFieldStart("fleets");
        for (Fleet fleet : fit.stock().fleets()) {
            json.writeStartObject();
            json.writeNumberField("number", fit.assessment().stock().number(fleet));
            json.writeStringField("name", fleet.name());
            json.writeStringField("kind", FitTables.word(fleet.kind()));
            json.writeEndObject();
        }
        json.writeEndArray();
        texts(json, "warnings", fit.warnings());
    }

    static void range(JsonGenerator json, String key, Range range) throws IOException {
        json.writeObjectFieldStart(key);
        json.writeNumberField("first", range.first());
        json.writeNumberField("last", range.last());
        json.writeEndObject();
    }

    static void run(JsonGenerator json, Effort effort) throws IOException {
        Manifest.versions(json);
        json.writeObjectFieldStart("timings");
        number(json, "seconds", effort.seconds());
        json.writeNumberField("gradients", effort.gradients());
        json.writeNumberField("factorisations", effort.factorisations());
        json.writeEndObject();
    }

    static void components(JsonGenerator json, List<AssessmentModel> models, Catalogue catalogue) throws IOException {
        List<Catalogue.Entry> entries = models.stream()
                .flatMap(model -> NamedComponents.of(model, catalogue).stream())
                .distinct()
                .toList();
        json.writeArrayFieldStart("components");
        for (Catalogue.Entry entry : entries) {
            json.writeStartObject();
            json.writeStringField("kind", FitTables.word(entry.point()));
            json.writeStringField("name", entry.description().name());
            // Results are passed on, so a jar goes by its name, without the path on this machine.
            json.writeStringField("origin", entry.origin().replaceFirst(".*[/\\\\](?=.*\\.jar$)", ""));
            json.writeStringField("summary", entry.description().summary());
            json.writeStringField("citation", entry.description().citation());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** JSON has no NaN and no infinity, so these become null. */
    private static void number(JsonGenerator json, String key, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(key, value);
        } else {
            json.writeNullField(key);
        }
    }
}
