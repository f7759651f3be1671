package sam.io.internal.rdata;

import java.util.Set;

/**
 * What of an R file is kept in memory.
 *
 * @param variables the only variables of environments that are kept
 * @param bulk the items of lists that are not kept, unless they have a class
 */
public record Wanted(Set<String> variables, Set<String> bulk) {}
