/** The verdict on a result folder, and the page that shows it. Both come from the folder's files alone. */
@NullMarked
package sam.report;

import org.jspecify.annotations.NullMarked;
