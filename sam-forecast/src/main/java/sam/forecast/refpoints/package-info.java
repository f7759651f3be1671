/** Reference points: the fishing mortalities that stand out when a fitted stock is fished in the same way for ever. */
@NullMarked
package sam.forecast.refpoints;

import org.jspecify.annotations.NullMarked;
