package sam.io.internal.data;

import java.util.Optional;
import sam.api.data.Fleet;

/**
 * A survey as a file gave it, in any format.
 *
 * @param plusMark the place where its last age is written with a plus sign
 */
public record SourceSurvey(Fleet fleet, Optional<String> plusMark) {}
