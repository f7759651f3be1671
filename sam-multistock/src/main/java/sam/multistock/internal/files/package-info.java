/** The files of a joint model: its YAML file, its samples and its results. */
@NullMarked
package sam.multistock.internal.files;

import org.jspecify.annotations.NullMarked;
