package sam.multistock.internal.files;

import sam.io.internal.export.ForecastTables;
import sam.io.internal.result.ResultFiles;
import sam.multistock.JointAssessment;
import sam.multistock.JointFit;
import sam.multistock.JointForecast;

/** Places the files of an analysis in a joint result. */
public final class StockFiles {
    private StockFiles() {}

    /** The same files in one stock's folder, where that stock's page shows them. Give them to {@link ResultFiles#include}. */
    public static ResultFiles inStock(JointAssessment assessment, String stock, ResultFiles files) {
        String folder = JointWriter.folder(assessment, stock);
        return files.byCommand().entrySet().stream()
                .map(command -> {
                    ResultFiles moved = new ResultFiles(command.getKey());
                    command.getValue().forEach((name, text) -> moved.text(folder + "/" + name, text));
                    return moved;
                })
                .reduce(ResultFiles::include)
                .orElseThrow();
    }

    /** The tables of a forecast: the total's at the top, and each stock's in its folder. */
    public static ResultFiles forecast(JointFit fit, JointForecast forecast) {
        String command = "forecast";
        ResultFiles files = new ResultFiles(command);
        forecast.total().ifPresent(total -> ForecastTables.addTotal(total, files));
        forecast.stocks().forEach((name, own) -> {
            ResultFiles tables = new ResultFiles(command).warnings(own.warnings());
            ForecastTables.add(fit.stock(name), own, tables);
            files.include(inStock(fit.assessment(), name, tables));
        });
        return files;
    }
}
