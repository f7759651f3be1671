/** The simulated stock and the stand-in model behind the contracts. Not part of the API. */
@NullMarked
package sam.testkit.internal;

import org.jspecify.annotations.NullMarked;
