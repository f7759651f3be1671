/** Times fits beside the R package stockassessment. */
@NullMarked
package sam.bench;

import org.jspecify.annotations.NullMarked;
