/** One small plugin of each kind. They use the API alone, as anyone's would. */
@NullMarked
package sam.example;

import org.jspecify.annotations.NullMarked;
