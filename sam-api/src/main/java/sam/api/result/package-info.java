/** What a fit gives. */
@NullMarked
package sam.api.result;

import org.jspecify.annotations.NullMarked;
