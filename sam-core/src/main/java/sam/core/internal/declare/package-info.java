/** What components declare: parameters, curves over age and their penalties. Not public API. */
@NullMarked
package sam.core.internal.declare;

import org.jspecify.annotations.NullMarked;
