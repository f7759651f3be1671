/** The classes that live in Spark's class loader. They use nothing of SAM or its libraries. */
@NullMarked
package sam.spark.internal.host;

import org.jspecify.annotations.NullMarked;
