/** States a joint model, from the statements of its stocks. */
@NullMarked
package sam.multistock.internal.model;

import org.jspecify.annotations.NullMarked;
