package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.io.internal.stock.StockReader;

/** Decides what in a folder may be replaced: only what its {@link Manifest} lists, and only if that is unchanged. */
final class EarlierResult {
    /** What file browsers leave in any folder that they show. */
    private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

    private static final Set<String> STOCK_SETTINGS = Set.of("model.cfg", "model.yml", "conf");

    private EarlierResult() {}

    /**
     * The folder's entries that belong to an earlier result.
     *
     * @param wanted the entries that the new result needs
     * @throws InputException if anything of the user's is in the way
     */
    static List<String> entries(Path folder, Manifest manifest, Collection<String> wanted) throws IOException {
        Map<String, String> listed = StoredRecord.read(folder, manifest).files();
        List<String> present = Replacement.entries(folder);
        boolean settings = present.stream().anyMatch(name -> STOCK_SETTINGS.contains(name.toLowerCase(Locale.ROOT)));
        if (listed.isEmpty() && (settings || StockReader.holdsData(folder))) {
            throw InputException.at(
                    folder.toString(), "this folder holds a stock's own files; write the results to another folder");
        }
        List<String> earlier = new ArrayList<>();
        for (String name : present) {
            if (name.equals(manifest.fileName()) && !listed.isEmpty()) {
                earlier.add(name);
            } else if (wanted.stream().anyMatch(name::equalsIgnoreCase)
                    || listed.keySet().stream().anyMatch(file -> file.equals(name) || file.startsWith(name + "/"))) {
                for (Path file : Checksums.files(folder.resolve(name))) {
                    checkOurs(file, listed.get(Checksums.name(folder, file)));
                }
                earlier.add(name);
            }
        }
        return earlier;
    }

    private static void checkOurs(Path file, @Nullable String checksum) throws IOException {
        if (LITTER.contains(String.valueOf(file.getFileName()))) {
            return;
        }
        boolean written = checksum != null && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
        if (!written || !Checksums.of(file).equals(checksum)) {
            throw InputException.at(
                    file.toString(),
                    (written
                                    ? "this file was changed after the earlier run"
                                    : "this file is not part of an earlier result")
                            + ", and would be lost; move it away, or write the results to another folder");
        }
    }
}
