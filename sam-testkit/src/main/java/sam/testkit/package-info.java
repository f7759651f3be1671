/** Contract tests for plugins: extend the one for your extension point, and JUnit runs its tests on your class. */
@NullMarked
package sam.testkit;

import org.jspecify.annotations.NullMarked;
