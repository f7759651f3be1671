/** The likelihood of stock-composition samples. */
@NullMarked
package sam.multistock.internal.composition;

import org.jspecify.annotations.NullMarked;
