/** The classes that live in SAM's class loader. They use nothing of Spark. */
@NullMarked
package sam.spark.internal.guest;

import org.jspecify.annotations.NullMarked;
