package sam.cli;

import java.util.List;
import java.util.function.Consumer;
import sam.api.AssessmentModel;
import sam.api.result.ByStock;
import sam.io.ResultFiles;

/** Reports an analysis by stock. One stock's files go at the top; several have a heading and a folder each. */
record StockParts(AssessmentModel model, Terminal terminal, ResultFiles files) {
    static final String TOTAL = "All stocks together";

    /** Prints one stock's part of an analysis, and adds its files. */
    interface Part<T> {
        void write(String stock, T part, ResultFiles files);
    }

    /** One of several stocks has its warnings after its name, and in its own folder too. */
    <T> StockParts stocks(ByStock<T> result, Part<T> part) {
        result.stocks().forEach((name, own) -> {
            if (model.isJoint()) {
                heading(name);
                ResultFiles tables = new ResultFiles(files.command());
                tables.warnings(terminal.about(name, () -> part.write(name, own, tables)));
                terminal.report(List.of(""));
                files.include(tables.inStock(model, name));
            } else {
                part.write(name, own, files);
            }
        });
        return this;
    }

    /** Reports the total, if there is one. */
    <T> void total(ByStock<T> result, Consumer<T> total) {
        result.total().ifPresent(all -> {
            heading(TOTAL);
            total.accept(all);
        });
    }

    /** For refits, whose failures and warnings are told once: each of several stocks in brief, and then the whole in full. */
    <T> void refits(ByStock<T> result, Part<T> brief, Consumer<T> whole) {
        if (model.isJoint()) {
            stocks(result, brief).total(result, whole);
        } else {
            whole.accept(result.first());
        }
    }

    void heading(String name) {
        terminal.report(List.of("-- " + name + " --"));
    }
}
