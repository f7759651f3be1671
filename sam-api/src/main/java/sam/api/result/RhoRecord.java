package sam.api.result;

import java.util.List;

/**
 * Mohn's rho as the ICES standard graphs take it, as fractions.
 *
 * @param peels the numbers of the peels that went into it
 * @param recruitment in each peel's last year, as is {@code ssb}
 * @param fbar in each peel's last catch year
 */
public record RhoRecord(List<Integer> peels, double recruitment, double ssb, double fbar) {
    public RhoRecord {
        peels = List.copyOf(peels);
    }
}
