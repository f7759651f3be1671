/** The results of a joint model that belong to no single stock. */
@NullMarked
package sam.multistock.result;

import org.jspecify.annotations.NullMarked;
