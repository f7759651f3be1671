package sam.multistock.result;

/**
 * One baseline group's share of one haul.
 *
 * @param fish how many the haul has
 * @param predicted from the stocks' predicted catches
 * @param assigned the mean chance that a fish of the haul is of this group, given its traits
 */
public record HaulShare(
        String haul, String fleet, int year, int fish, String group, double predicted, double assigned) {}
