/** The program that {@code spark-submit} starts. */
@NullMarked
package sam.spark;

import org.jspecify.annotations.NullMarked;
