package sam.io.internal.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What one file gives for several roles: an ASAP input file, a long table or a VPA index.
 *
 * @param tables by role: one, or one for each catch fleet
 * @param surveys empty if they are to be found elsewhere
 * @param files those that it lists
 * @param sampleSizes for the catches and the surveys, each fleet's by year
 */
public record Bundle(
        Map<DataRole, List<SourceTable>> tables,
        Optional<List<SourceSurvey>> surveys,
        Map<DataRole, Path> files,
        Map<DataRole, List<Map<Integer, Double>>> sampleSizes) {
    public static final Bundle NONE = new Bundle(Map.of(), Optional.empty(), Map.of());

    public Bundle(
            Map<DataRole, List<SourceTable>> tables, Optional<List<SourceSurvey>> surveys, Map<DataRole, Path> files) {
        this(tables, surveys, files, Map.of());
    }

    /** Whether it holds the role's values itself. */
    public boolean holds(DataRole role) {
        return role == DataRole.SURVEYS ? surveys.isPresent() : tables.containsKey(role);
    }

    /** The listed files that give the role: its own, or else the landings and discards from which it follows. */
    public List<Path> listedFor(DataRole role) {
        List<DataRole> givers = files.containsKey(role)
                ? List.of(role)
                : switch (role) {
                    case CATCH -> List.of(DataRole.LANDINGS, DataRole.DISCARDS);
                    case LANDED_FRACTION -> List.of(DataRole.DISCARDS);
                    case CATCH_WEIGHT -> List.of(DataRole.LANDING_WEIGHT, DataRole.DISCARD_WEIGHT);
                    default -> List.of();
                };
        boolean derived = files.containsKey(DataRole.LANDINGS) || files.containsKey(role);
        return givers.stream()
                .filter(giver -> derived)
                .map(files::get)
                .filter(Objects::nonNull)
                .toList();
    }
}
