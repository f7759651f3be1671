/** What the readers of all data formats share: cells, lines, names and roles. Each format has a package below this one. */
@NullMarked
package sam.io.internal.data;

import org.jspecify.annotations.NullMarked;
