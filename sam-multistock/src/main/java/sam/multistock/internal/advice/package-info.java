/** What the forecasts and the retrospectives of a joint model add to those of one stock. */
@NullMarked
package sam.multistock.internal.advice;

import org.jspecify.annotations.NullMarked;
