/** The page that shows a result folder. It is drawn from the folder's files alone. */
@NullMarked
package sam.report;

import org.jspecify.annotations.NullMarked;
