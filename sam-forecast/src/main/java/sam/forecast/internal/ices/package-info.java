/** The ICES reference points, by the EqSim procedure and the guidelines of ICES (2021). */
@NullMarked
package sam.forecast.internal.ices;

import org.jspecify.annotations.NullMarked;
