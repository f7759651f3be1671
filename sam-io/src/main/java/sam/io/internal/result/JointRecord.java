package sam.io.internal.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.settings.Choice;
import sam.api.settings.Units;

/**
 * The records of a joint fit: one for the whole, and one in each stock's folder.
 *
 * @param smoothers those that belong to no single stock
 */
public record JointRecord(
        String name,
        List<Member> members,
        List<Summed> sums,
        OptionalDouble aic,
        List<Choice> smoothers,
        List<String> warnings) {
    private static final String LAST_CATCH_YEAR = "lastCatchYear";

    /**
     * One stock. The verdict and effort of its fit are the whole model's.
     *
     * @param folder relative to the result
     * @param summed by fleet name, the years in which its observations are sums over stocks
     */
    public record Member(String name, String folder, Fit fit, Map<String, Range> summed) {}

    /** A fleet whose observations are sums over these stocks, under the name that the first of them gives it. */
    public record Summed(Fleet fleet, List<String> stocks) {}

    /** Refuses one stock's folder in a joint result, and the model.yaml in it. Fitted alone, it would be another model. */
    public static void refuseMember(Path model) {
        Path whole = model.toAbsolutePath().normalize();
        Path folder =
                whole.endsWith(ModelCopy.MODEL) || whole.endsWith(ModelCopy.DATA) ? whole.resolveSibling("") : whole;
        if (Manifest.MEMBER.isIn(folder)) {
            throw InputException.at(
                    model.toString(),
                    "this is one stock of a joint model, and cannot be used without the others. Give the folder of the whole, "
                            + model.resolve(whole.equals(folder) ? "../.." : "../../..")
                                    .normalize()
                                    .toString()
                                    .replaceFirst("^$", "."));
        }
    }

    /** Writes the records and pages into a folder that holds the result's other files, and nothing else. */
    public void write(boolean biasCorrected, Catalogue catalogue, Additions additions, Path folder) throws IOException {
        for (Member member : members) {
            Manifest.MEMBER.write(folder.resolve(member.folder()), json -> {
                FitJson.account(json, member.name(), member.fit(), aic, biasCorrected);
                json.writeStringField("partOf", name);
                json.writeNumberField(LAST_CATCH_YEAR, lastCatchYear(member));
                summed(json, member);
                FitJson.components(json, List.of(member.fit().assessment()), catalogue);
            });
        }
        Fit any = members.get(0).fit();
        Manifest.JOINT.write(folder, json -> {
            FitJson.verdict(json, name, any, aic);
            describeTotal(json);
            describe(json, catalogue);
            json.writeBooleanField(FitRecord.BIAS_CORRECTED, biasCorrected);
            FitJson.run(json, any.effort());
            additions.record(json);
        });
    }

    /** Writes the record of simulations from this fit, into a folder that holds the runs and nothing else. */
    public void writeSimulations(Catalogue catalogue, Basis basis, int runs, long seed, boolean keepStates, Path folder)
            throws IOException {
        Manifest.SIMULATION.write(folder, json -> {
            SimulationFiles.plan(json, name, members.get(0).fit().objective(), runs, seed, keepStates);
            describe(json, catalogue);
            Manifest.versions(json);
            basis.record(json);
        });
    }

    private void describe(JsonGenerator json, Catalogue catalogue) throws IOException {
        stocks(json);
        Optional<Units> units =
                agreed(fit -> fit.assessment().settings().units()).flatMap(each -> each);
        if (units.isPresent()) {
            json.writeObjectFieldStart("units");
            json.writeStringField("numbers", FitTables.word(units.get().numbers()));
            json.writeStringField("weights", FitTables.word(units.get().weights()));
            json.writeEndObject();
        }
        FitJson.texts(json, "warnings", warnings);
        FitJson.components(
                json,
                Stream.concat(
                        members.stream()
                                .flatMap(member ->
                                        NamedComponents.of(member.fit().assessment(), catalogue).stream()),
                        NamedComponents.of(smoothers, catalogue).stream()));
    }

    /** What a single stock's record says of its tables, as far as it holds for the total. The fleets are the sums. */
    private void describeTotal(JsonGenerator json) throws IOException {
        Optional<Range> fbarAges = agreed(Fit::fbarAges);
        if (fbarAges.isPresent()) {
            FitJson.range(json, "fbarAges", fbarAges.get());
        }
        Optional<Range> ages = agreed(fit -> fit.stock().ages());
        if (ages.isPresent()) {
            FitJson.range(json, "ages", ages.get());
            json.writeBooleanField("plusGroup", agreed(Fit::hasPlusGroup).orElse(false));
        }
        json.writeNumberField(
                LAST_CATCH_YEAR,
                members.stream().mapToInt(JointRecord::lastCatchYear).min().orElseThrow());
        json.writeArrayFieldStart("fleets");
        for (int i = 0; i < sums.size(); i++) {
            json.writeStartObject();
            json.writeNumberField("number", i + 1);
            json.writeStringField("name", sums.get(i).fleet().name());
            json.writeStringField("kind", FitTables.word(sums.get(i).fleet().kind()));
            FitJson.texts(json, "stocks", sums.get(i).stocks());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Empty unless it is the same in every stock. */
    private <T> Optional<T> agreed(Function<Fit, T> property) {
        List<T> values =
                members.stream().map(Member::fit).map(property).distinct().toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    /** The last year with an observed catch, of the stock alone or in a sum. */
    private static int lastCatchYear(Member member) {
        Stock stock = member.fit().stock();
        return stock.fleets().stream()
                .filter(fleet -> fleet.kind() == Fleet.Kind.CATCH || fleet.kind() == Fleet.Kind.CATCH_SUM)
                .flatMap(fleet -> fleet.years().toList().stream()
                        .filter(year -> fleet.ages().toList().stream().anyMatch(age -> fleet.isObserved(year, age))))
                .max(Integer::compare)
                .orElse(stock.catchYears().last());
    }

    private void stocks(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("stocks");
        for (Member member : members) {
            json.writeStartObject();
            json.writeStringField("name", member.name());
            json.writeStringField("folder", member.folder());
            FitJson.range(json, "years", member.fit().stock().years());
            json.writeNumberField(LAST_CATCH_YEAR, lastCatchYear(member));
            FitJson.range(json, "ages", member.fit().stock().ages());
            FitJson.range(json, "fbarAges", member.fit().fbarAges());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void summed(JsonGenerator json, Member member) throws IOException {
        json.writeArrayFieldStart("summed");
        for (Fleet fleet : member.fit().stock().fleets()) {
            Range years = member.summed().get(fleet.name());
            if (years != null) {
                json.writeStartObject();
                json.writeNumberField("fleet", member.fit().assessment().stock().number(fleet));
                FitJson.range(json, "years", years);
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }
}
