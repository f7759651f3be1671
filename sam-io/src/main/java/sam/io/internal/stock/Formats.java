package sam.io.internal.stock;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sam.io.internal.data.Bundle;
import sam.io.internal.data.FileName;
import sam.io.internal.data.Problems;
import sam.io.internal.data.SourceSurvey;
import sam.io.internal.data.SourceTable;
import sam.io.internal.data.asap.AsapStock;
import sam.io.internal.data.headed.HeadedFiles;
import sam.io.internal.data.headed.HeadedSurveys;
import sam.io.internal.data.lowestoft.LowestoftSurveys;
import sam.io.internal.data.lowestoft.LowestoftTable;
import sam.io.internal.data.vpa.VpaIndex;
import sam.io.internal.text.FileLookup;
import sam.io.internal.text.TextFile;

/** Tells the format of a data file from what it holds, and hands it to that format's reader. */
public final class Formats {
    private static final int MOST_OPENED = 100;
    private static final int LARGEST_INDEX = 4096;

    private Formats() {}

    /** Reads one table by year and age. */
    public static SourceTable table(Path path, List<String> warnings) {
        TextFile file = TextFile.read(path);
        Optional<SourceTable> headed =
                LowestoftTable.hasHead(file) ? Optional.empty() : HeadedFiles.table(file, warnings);
        return headed.orElseGet(() -> LowestoftTable.read(file, warnings));
    }

    static List<SourceSurvey> surveys(Path path, List<String> warnings) {
        if (FileName.of(path).stem().equals(FileName.SURVEY_TIMES)) {
            return HeadedSurveys.listed(path, warnings);
        }
        TextFile file = TextFile.read(path);
        Optional<List<SourceSurvey>> headed = LowestoftSurveys.hasCode(file) && !HeadedFiles.isLong(file)
                ? Optional.empty()
                : HeadedSurveys.read(file, warnings);
        return headed.orElseGet(() -> LowestoftSurveys.read(file, warnings));
    }

    /**
     * Reads a file that holds or lists a whole stock.
     *
     * @param alone whether nothing else gives the stock
     */
    static Bundle bundle(Path path, boolean alone, List<String> warnings) {
        TextFile file = TextFile.read(path);
        if (HeadedFiles.isStock(file)) {
            return HeadedFiles.stock(file, warnings);
        }
        if (AsapStock.isOne(file)) {
            return AsapStock.read(file, warnings);
        }
        if (VpaIndex.isOne(file)) {
            return new Bundle(Map.of(), Optional.empty(), VpaIndex.files(file, alone, warnings));
        }
        throw file.error(
                "this is not an ASAP 3 input file, a VPA index, or a table with the columns year, fleet, age and value;"
                        + " for a stock with a file for each table, give its folder");
    }

    /** The folder's files that are bundles, judged by what they hold. */
    static List<Path> bundlesIn(Path folder) {
        return mayBeBundles(folder).filter(Formats::isBundle).toList();
    }

    /** The folder's VPA indexes that list a file which is there. */
    static List<Path> indexesIn(Path folder) {
        return mayBeBundles(folder)
                .filter(path -> path.toFile().length() <= LARGEST_INDEX)
                .filter(path -> new Problems()
                        .attempt(() -> VpaIndex.listsFiles(TextFile.read(path)))
                        .orElse(false))
                .toList();
    }

    private static Stream<Path> mayBeBundles(Path folder) {
        return FileLookup.list(folder).stream()
                .filter(path -> FileName.of(path).isSpreadsheet()
                        || FileName.of(path).extension().matches("|dat|txt|idx|ind|ndx|low"))
                .filter(Files::isRegularFile)
                .limit(MOST_OPENED);
    }

    static boolean isBundle(Path path) {
        // A file that cannot be read as text is some other file.
        return new Problems()
                .attempt(() -> {
                    TextFile file = TextFile.read(path);
                    return HeadedFiles.isStock(file) || AsapStock.isOne(file) || VpaIndex.isOne(file);
                })
                .orElse(false);
    }
}
