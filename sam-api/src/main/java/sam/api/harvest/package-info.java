/** Harvest rules, and what they may know of a stock. */
@NullMarked
package sam.api.harvest;

import org.jspecify.annotations.NullMarked;
