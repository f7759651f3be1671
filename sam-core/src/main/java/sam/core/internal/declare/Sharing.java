package sam.core.internal.declare;

import java.util.List;
import java.util.Optional;
import sam.api.plugin.Scale;

/** The parameters and curves that a stock takes from other stocks, in place of declaring its own. */
public interface Sharing {
    Sharing NONE = new Sharing() {};

    default Optional<Parameters.Declared> parameter(String name, Scale scale) {
        return Optional.empty();
    }

    /** A curve that offers a value at each of the ages. */
    default Optional<Curves.Curve> curve(String name, Scale scale, List<Integer> ages) {
        return Optional.empty();
    }
}
