package sam.io.internal.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.result.Effort;
import sam.api.result.Fit;

/** The record of a fit. */
public final class FitJson {
    private FitJson() {}

    /** Writes the record into a folder that holds the result's other files, and nothing else. */
    public static void write(Fit fit, boolean biasCorrected, Catalogue catalogue, Additions additions, Path folder)
            throws IOException {
        Manifest.FIT.write(folder, json -> {
            verdict(json, fit);
            describe(json, fit);
            json.writeArrayFieldStart(FitRecord.INPUT_WARNINGS);
            for (String warning : fit.assessment().warnings()) {
                json.writeString(warning);
            }
            json.writeEndArray();
            json.writeBooleanField(FitRecord.BIAS_CORRECTED, biasCorrected);
            run(json, fit.effort());
            components(json, List.of(fit.assessment()), catalogue);
            additions.record(json);
        });
    }

    private static void verdict(JsonGenerator json, Fit fit) throws IOException {
        json.writeStringField("name", fit.assessment().stock().name());
        json.writeBooleanField("converged", fit.converged());
        json.writeStringField("failure", fit.failure().orElse(null));
        number(json, "objective", fit.objective());
        json.writeNumberField("parameters", fit.parameterCount());
        number(json, "maxGradient", fit.maxGradient());
        number(json, "aic", fit.aic().orElse(Double.NaN));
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
        json.writeArrayFieldStart("warnings");
        for (String warning : fit.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
    }

    private static void range(JsonGenerator json, String key, Range range) throws IOException {
        json.writeObjectFieldStart(key);
        json.writeNumberField("first", range.first());
        json.writeNumberField("last", range.last());
        json.writeEndObject();
    }

    private static void run(JsonGenerator json, Effort effort) throws IOException {
        Manifest.versions(json);
        json.writeObjectFieldStart("timings");
        number(json, "seconds", effort.seconds());
        json.writeNumberField("gradients", effort.gradients());
        json.writeNumberField("factorisations", effort.factorisations());
        json.writeEndObject();
    }

    static void components(JsonGenerator json, List<Assessment> models, Catalogue catalogue) throws IOException {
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
