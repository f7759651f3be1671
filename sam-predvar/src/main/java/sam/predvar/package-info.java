/** The prediction-variance link. */
@NullMarked
package sam.predvar;

import org.jspecify.annotations.NullMarked;
