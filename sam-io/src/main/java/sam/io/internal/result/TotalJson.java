package sam.io.internal.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.Fit;
import sam.api.result.FittedSum;
import sam.api.result.ModelResults;
import sam.api.settings.Units;
import sam.io.internal.joint.JointWriter;

/** What the records of a fit say only if it has several stocks. */
record TotalJson(ModelResults fit) {
    private static final String LAST_CATCH_YEAR = "lastCatchYear";

    /** By fleet name, the years in which a stock's observations are sums over stocks. */
    static Map<String, Range> summedYears(ModelResults fit, String stock) {
        Map<String, Range> years = new HashMap<>();
        for (FittedSum sum : fit.sums()) {
            Optional.ofNullable(sum.fleets().get(stock))
                    .ifPresent(fleet -> years.put(fleet.name(), sum.sums().years()));
        }
        return years;
    }

    /** A stock's place in the whole. */
    void describeMember(JsonGenerator json, String stock) throws IOException {
        json.writeStringField("partOf", fit.model().name());
        json.writeNumberField(LAST_CATCH_YEAR, lastCatchYear(fit.stock(stock)));
        summed(json, fit.stock(stock), summedYears(fit, stock));
    }

    /** The stocks, their units and the warnings. */
    void describe(JsonGenerator json) throws IOException {
        stocks(json);
        Optional<Units> units =
                agreed(own -> own.assessment().settings().units()).flatMap(each -> each);
        if (units.isPresent()) {
            json.writeObjectFieldStart("units");
            json.writeStringField("numbers", FitTables.word(units.get().numbers()));
            json.writeStringField("weights", FitTables.word(units.get().weights()));
            json.writeEndObject();
        }
        FitJson.texts(json, "warnings", fit.warnings());
    }

    /** What a single stock's record says of its tables, as far as it holds for the total. The fleets are the sums. */
    void describeTotal(JsonGenerator json) throws IOException {
        Optional<Range> fbarAges = agreed(Fit::fbarAges);
        if (fbarAges.isPresent()) {
            FitJson.range(json, "fbarAges", fbarAges.get());
        }
        Optional<Range> ages = agreed(own -> own.stock().ages());
        if (ages.isPresent()) {
            FitJson.range(json, "ages", ages.get());
            json.writeBooleanField("plusGroup", agreed(Fit::hasPlusGroup).orElse(false));
        }
        json.writeNumberField(
                LAST_CATCH_YEAR,
                fit.stocks().values().stream()
                        .mapToInt(TotalJson::lastCatchYear)
                        .min()
                        .orElseThrow());
        json.writeArrayFieldStart("fleets");
        for (int i = 0; i < fit.sums().size(); i++) {
            FittedSum sum = fit.sums().get(i);
            json.writeStartObject();
            json.writeNumberField("number", i + 1);
            json.writeStringField("name", sum.sums().name());
            json.writeStringField("kind", FitTables.word(sum.sums().kind()));
            FitJson.texts(json, "stocks", List.copyOf(sum.fleets().keySet()));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Empty unless it is the same in every stock. */
    private <T> Optional<T> agreed(Function<Fit, T> property) {
        List<T> values = fit.stocks().values().stream().map(property).distinct().toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    /** The last year with an observed catch, of the stock alone or in a sum. */
    private static int lastCatchYear(Fit own) {
        Stock stock = own.stock();
        return stock.fleets().stream()
                .filter(fleet -> fleet.kind() == Fleet.Kind.CATCH || fleet.kind() == Fleet.Kind.CATCH_SUM)
                .flatMap(fleet -> fleet.years().toList().stream()
                        .filter(year -> fleet.ages().toList().stream().anyMatch(age -> fleet.isObserved(year, age))))
                .max(Integer::compare)
                .orElse(stock.catchYears().last());
    }

    private void stocks(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("stocks");
        for (String name : fit.stocks().keySet()) {
            Fit own = fit.stock(name);
            json.writeStartObject();
            json.writeStringField("name", name);
            json.writeStringField("folder", JointWriter.folder(fit.model(), name));
            FitJson.range(json, "years", own.stock().years());
            json.writeNumberField(LAST_CATCH_YEAR, lastCatchYear(own));
            FitJson.range(json, "ages", own.stock().ages());
            FitJson.range(json, "fbarAges", own.fbarAges());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void summed(JsonGenerator json, Fit own, Map<String, Range> summed) throws IOException {
        json.writeArrayFieldStart("summed");
        for (Fleet fleet : own.stock().fleets()) {
            Range years = summed.get(fleet.name());
            if (years != null) {
                json.writeStartObject();
                json.writeNumberField("fleet", own.assessment().stock().number(fleet));
                FitJson.range(json, "years", years);
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }
}
