package sam.io.internal.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.AssessmentModel;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.result.ModelResults;

/** The record of a fit, and the parts that other records share with it. */
final class FitJson {
    private FitJson() {}

    /** Writes the records and pages into a folder that holds the result's other files, and nothing else. */
    static void write(ModelResults fit, boolean biasCorrected, Catalogue catalogue, Additions additions, Path folder)
            throws IOException {
        AssessmentModel model = fit.model();
        TotalJson total = new TotalJson(fit);
        ObjectNode whole = outcome(model.name(), fit, biasCorrected);
        if (model.isJoint()) {
            for (String name : model.stocks().keySet()) {
                Fit own = fit.stock(name);
                ObjectNode member = outcome(name, fit, biasCorrected);
                describe(member, own);
                total.describeMember(member, name);
                components(member, List.of(AssessmentModel.of(own.assessment())), catalogue);
                Manifest.MEMBER.write(folder.resolve(StoredModel.prefix(model, name)), member);
            }
            total.describeTotal(whole);
            total.describe(whole);
        } else {
            describe(whole, fit.first());
        }
        components(whole, List.of(model), catalogue);
        additions.record(whole);
        Manifest.ofFit(model.isJoint()).write(folder, whole);
    }

    /** A stock's is that of the whole model. */
    private static ObjectNode outcome(String name, ModelResults fit, boolean biasCorrected) {
        ObjectNode json = Manifest.newRecord().put("name", name);
        convergence(json, fit.failure(), fit.objective());
        json.put("parameters", fit.first().parameterCount())
                .put("maxGradient", finite(fit.first().maxGradient()))
                .put("aic", finite(fit.aic().orElse(Double.NaN)))
                .put(StoredRecord.BIAS_CORRECTED, biasCorrected);
        json.putObject("timings")
                .put("seconds", finite(fit.effort().seconds()))
                .put("gradients", fit.effort().gradients())
                .put("factorisations", fit.effort().factorisations());
        return json;
    }

    static void convergence(ObjectNode json, Optional<String> failure, double objective) {
        json.put("converged", failure.isEmpty())
                .put("failure", failure.orElse(null))
                .put("objective", finite(objective));
    }

    /** The ages and fleets that a stock's tables refer to, and its warnings. */
    static void describe(ObjectNode json, Fit fit) {
        range(json, "fbarAges", fit.fbarAges());
        range(json, "ages", fit.stock().ages());
        json.put("plusGroup", fit.hasPlusGroup());
        ArrayNode fleets = json.putArray("fleets");
        fit.stock()
                .fleets()
                .forEach(fleet -> fleet(fleets, fit.assessment().stock().number(fleet), fleet));
        fit.warnings().forEach(json.putArray("warnings")::add);
        fit.assessment().warnings().forEach(json.putArray(StoredRecord.INPUT_WARNINGS)::add);
    }

    static ObjectNode fleet(ArrayNode fleets, int number, Fleet fleet) {
        return fleets.addObject()
                .put("number", number)
                .put("name", fleet.name())
                .put("kind", FitTables.word(fleet.kind()));
    }

    static void range(ObjectNode json, String key, Range range) {
        json.putObject(key).put("first", range.first()).put("last", range.last());
    }

    static void components(ObjectNode json, List<AssessmentModel> models, Catalogue catalogue) {
        ArrayNode components = json.putArray("components");
        models.stream()
                .flatMap(model -> NamedComponents.of(model, catalogue).stream())
                .distinct()
                .forEach(entry -> components
                        .addObject()
                        .put("kind", FitTables.word(entry.point()))
                        .put("name", entry.description().name())
                        // Results are passed on, so a jar goes by its name, without the path on this machine.
                        .put("origin", entry.origin().replaceFirst(".*[/\\\\](?=.*\\.jar$)", ""))
                        .put("summary", entry.description().summary())
                        .put("citation", entry.description().citation()));
    }

    /** JSON has no NaN and no infinity. */
    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
