package sam.io.internal.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
            json.writeArrayFieldStart(FitRecord.INPUT_WARNINGS);
            for (String warning : fit.assessment().warnings()) {
                json.writeString(warning);
            }
            json.writeEndArray();
            json.writeBooleanField(FitRecord.BIAS_CORRECTED, biasCorrected);
            run(json, fit.effort());
            components(json, NamedComponents.of(fit.assessment(), catalogue));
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
        json.writeObjectFieldStart("fbarAges");
        json.writeNumberField("first", fit.fbarAges().first());
        json.writeNumberField("last", fit.fbarAges().last());
        json.writeEndObject();
        json.writeArrayFieldStart("warnings");
        for (String warning : fit.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
    }

    private static void run(JsonGenerator json, Effort effort) throws IOException {
        Manifest.versions(json);
        json.writeObjectFieldStart("timings");
        number(json, "seconds", effort.seconds());
        json.writeNumberField("gradients", effort.gradients());
        json.writeNumberField("factorisations", effort.factorisations());
        json.writeEndObject();
    }

    private static void components(JsonGenerator json, List<Catalogue.Entry> entries) throws IOException {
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
