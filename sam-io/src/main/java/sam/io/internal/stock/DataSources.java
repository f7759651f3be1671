package sam.io.internal.stock;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import sam.api.Range;
import sam.io.internal.data.DataRole;

/**
 * Where a stock's data files are.
 *
 * @param folder holds the files, itself or in its {@code data} folder
 * @param files names relative to the folder, by key of the {@code data} map; the other files are found by their names
 * @param place where this was written, such as {@code "model.yaml, line 2"}, for messages; may be empty
 * @param years those that the model keeps, if it says so; the tables need no others
 */
public record DataSources(Path folder, Map<String, String> files, String place, Optional<Range> years) {
    public DataSources {
        files = Map.copyOf(files);
    }

    public DataSources(Path folder, Map<String, String> files, String place) {
        this(folder, files, place, Optional.empty());
    }

    /** These sources with one more file named. */
    DataSources with(DataRole role, String name) {
        Map<String, String> named = new HashMap<>(files);
        named.put(role.key(), name);
        return new DataSources(folder, named, place, years);
    }

    public DataSources withYears(Optional<Range> kept) {
        return new DataSources(folder, files, place, kept);
    }

    /** A folder whose files are all found by their names. */
    public static DataSources of(Path folder) {
        return new DataSources(folder, Map.of(), "");
    }

    /** A stock that one file holds or lists: an ASAP 3 input file, a long table or a VPA index. */
    public static DataSources ofFile(Path file, String place) {
        return new DataSources(
                file.resolveSibling(""), Map.of(DataRole.BUNDLE_KEY, String.valueOf(file.getFileName())), place);
    }
}
