package sam.core.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sam.api.InputException;
import sam.api.data.Stock;
import sam.api.data.TagRecapture;
import sam.api.plugin.Scale;
import sam.autodiff.Var;
import sam.core.internal.declare.Parameters;
import sam.core.internal.law.CountLaw;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;

/** States the recaptures of tags: negative binomial, with mean survival × released × scanned / (1000 N). */
public final class Tags {
    private final Stock stock;
    private final Realiser realiser;
    private final Parameters parameters;

    private final Map<Integer, List<Var>> types = new HashMap<>();

    Tags(Stock stock, Realiser realiser, Parameters parameters) {
        this.stock = stock;
        this.realiser = realiser;
        this.parameters = parameters;
    }

    /** One for each of the stock's recaptures, in their order. */
    List<Observed> state(List<YearState> years) {
        Map<String, Integer> repeats = new HashMap<>();
        List<Observed> all = new ArrayList<>();
        for (TagRecapture row : stock.tags()) {
            types.computeIfAbsent(row.type(), number -> declare(number, years));
            Var logMean = logExpected(row, years).plus(type(row).get(0).log());
            // The name must be the same in a model with fewer rows.
            String name = "recapture of type " + row.type() + " in " + row.recaptureYear() + " from "
                    + row.releaseYear() + " at age " + row.age();
            Site site = new Site(name + ", row " + repeats.merge(name, 1, Integer::sum), row.recaptured(), Double.NaN);
            realiser.observe(
                    List.of(site), new CountLaw(logMean.exp(), type(row).get(1)));
            all.add(new Observed("", row.releaseYear(), row.age(), site, logMean, Var.of(Double.NaN)));
        }
        return all;
    }

    /** The law of another row's recaptures, given the log of the numbers at its release. */
    public Law law(TagRecapture row, Var logNumbers) {
        return new CountLaw(
                logExpected(row, logNumbers).exp().times(type(row).get(0)),
                type(row).get(1));
    }

    private List<Var> type(TagRecapture row) {
        List<Var> type = types.get(row.type());
        if (type == null) {
            throw new InputException(
                    "the model was fitted to no tags of type " + row.type() + ", so it cannot simulate them");
        }
        return type;
    }

    private List<Var> declare(int type, List<YearState> years) {
        List<TagRecapture> rows =
                stock.tags().stream().filter(row -> row.type() == type).toList();
        double found = rows.stream().mapToDouble(TagRecapture::recaptured).sum();
        double expected = rows.stream()
                .mapToDouble(row -> Math.exp(realiser.start(logExpected(row, years))))
                .sum();
        return List.of(
                parameters.natural(
                        "tags." + type + ".survival",
                        Scale.PROPORTION,
                        Math.max(0.01, Math.min(0.8, found / expected))),
                parameters.natural("tags." + type + ".dispersion", Scale.POSITIVE, 0.5));
    }

    private static Var logExpected(TagRecapture row, List<YearState> years) {
        YearState first = years.get(0);
        int index = row.releaseYear() - first.year();
        if (index < 0 || index >= years.size() || row.age() < first.ages().first()) {
            throw new InputException("the tags released in " + row.releaseYear() + " at age " + row.age()
                    + " are outside the stock's years or below its ages");
        }
        return logExpected(
                row,
                years.get(index).logNumbers(Math.min(row.age(), first.ages().last())));
    }

    private static Var logExpected(TagRecapture row, Var logNumbers) {
        return Var.of(Math.log(row.released() * row.scanned() / 1000)).minus(logNumbers);
    }
}
