package sam.io.internal.stock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import sam.api.Assessment;
import sam.api.data.Stock;
import sam.api.settings.ModelSettings;

/** A small made-up stock as clean Lowestoft files, which tests then change. */
public final class SmallStock {
    static final String CATCH = table("catch", "1200 830.5 41\n1350 910 52.25\n990 1020.5 60\n");
    static final String SURVEYS = """
            surveys
            102
            Spring trawl
            2001 2004
            1 1 0.2 0.3
            1 2
            2 10 5.5
            2 12 -1
            4 0 7
            1 9 3.25
            Eggs
            2002 2003
            1 1 0 0
            -1 -1
            1 300.5
            1 280
            """;

    private SmallStock() {}

    /** A full table for 2001-2003 and ages 1-3. */
    static String table(String title, String rows) {
        return title + "\n1 2\n2001 2003\n1 3\n1\n" + rows;
    }

    /** A table for 2001-2004 and ages 1-3 with this layout code. */
    static String biology(int layout, String rows) {
        return "biology\n1 2\n2001 2004\n1 3\n" + layout + "\n" + rows;
    }

    public static Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("cn.dat"), CATCH);
        Files.writeString(folder.resolve("survey.dat"), SURVEYS);
        Files.writeString(folder.resolve("cw.dat"), table("weight", "0.5 1 2\n0.6 1.1 2.1\n0.7 1.2 2.2\n"));
        Files.writeString(folder.resolve("sw.dat"), biology(5, "1.1\n1.2\n1.3\n1.4\n"));
        Files.writeString(folder.resolve("mo.dat"), biology(2, "0 0.5 1\n"));
        Files.writeString(folder.resolve("nm.dat"), biology(3, "0.2\n"));
        return folder;
    }

    public static Stock read(Path folder) {
        return SmallStock.read("small", DataSources.of(folder)).stock();
    }

    /** Reads data as a model with no random field does. */
    static StockData read(String name, DataSources sources) {
        StockData data = StockReader.read(name, sources);
        Assessment closed = Gap.close(
                data.gaps(),
                new Assessment(data.stock(), ModelSettings.builder().build(), List.of()));
        return data.with(closed.stock()).warned(closed.warnings());
    }
}
