package sam.cli;

import java.util.ArrayList;
import java.util.List;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.result.SavedModel;
import sam.api.settings.IcesKeys;
import sam.api.settings.ReferencePointKeys;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Settings;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.forecast.refpoints.IcesPoints;

/** The ICES reference points on the screen. */
final class IcesOutput {
    private IcesOutput() {}

    /** The model with this seed for each stock's ICES points. */
    static AssessmentModel seeded(AssessmentModel given, long seed) {
        return given.withEach((name, own) -> {
            ReferencePointSettings points = own.settings().referencePoints();
            Settings seeded = points.values()
                    .with(ReferencePointKeys.ICES, points.ices().map(ices -> ices.with(IcesKeys.SEED, seed)));
            return with(own, new ReferencePointSettings(seeded));
        });
    }

    /** The same fit, with the ICES points as the given ones wherever its settings leave them to the procedure. */
    static FittedModel completed(FittedModel fit, Sam sam, Terminal terminal) {
        List<String> remarks = new ArrayList<>();
        AssessmentModel model = fit.model()
                .withEach((name, own) -> with(
                        own,
                        IcesPoints.completed(
                                fit.stock(name),
                                sam.threads(),
                                remark -> remarks.add(fit.model().qualified(name, remark)))));
        terminal.warn(remarks);
        if (remarks.isEmpty()) {
            return fit;
        }
        SavedModel saved = fit.save();
        return sam.restore(new SavedModel(model, saved.optimum(), false, saved.seconds()));
    }

    private static Assessment with(Assessment own, ReferencePointSettings points) {
        return new Assessment(
                own.stock(), own.settings().toBuilder().referencePoints(points).build(), own.warnings());
    }

    static List<String> lines(Fit fit, IcesPoints found) {
        List<String> lines = new ArrayList<>(
                List.of("", "ICES reference points for ages " + fit.fbarAges() + ", by the EqSim procedure"));
        lines.addAll(view(found, "ices-refpoints.csv")
                .text("point", "name")
                .brief("Fbar", "fbar")
                .brief("SSB", "ssb")
                .right(
                        "MC error",
                        row -> row.number("mc_error") > 0 ? Numbers.fixed(100 * row.number("mc_error"), 1) + "%" : "-")
                .text("reason", "reason")
                .lines());
        lines.add("");
        lines.addAll(view(found, "ices-basis.csv")
                .text("basis", "item")
                .text("value", "value")
                .lines());
        lines.add("");
        lines.addAll(view(found, "ices-blim.csv")
                .text("candidate for Blim", "candidate")
                .exact("stock type", "stock_type")
                .brief("SSB", "ssb")
                .text("reason", "reason")
                .lines());
        if (found.tables().stream().anyMatch(table -> table.fileName().equals("ices-sensitivity.csv"))) {
            TableView tried = view(found, "ices-sensitivity.csv")
                    .text("sensitivity to", "setting")
                    .text("value", "value");
            List.of("Fmsy.uncapped", "Fp05", "Fmsy", "FmsyLower", "FmsyUpper", "Flim", "MSYBtrigger")
                    .forEach(point -> tried.brief(point, point));
            lines.add("");
            lines.addAll(tried.lines());
        }
        return lines;
    }

    private static TableView view(IcesPoints found, String file) {
        return new TableView(ResultTable.find(found.tables(), file).rows());
    }
}
