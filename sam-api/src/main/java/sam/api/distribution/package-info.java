/** The distributions that components state. */
@NullMarked
package sam.api.distribution;

import org.jspecify.annotations.NullMarked;
