package sam.api.plugin;

import java.util.List;
import sam.api.data.Stock;
import sam.api.distribution.Normal;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeCurve;
import sam.api.smoothing.Basis;
import sam.autodiff.Var;

/**
 * What a component can ask of the model that it joins. The framework implements this, and may add to it. Names need
 * only be unique within the component: the framework prefixes them with its role and fleet.
 *
 * <p>A component refuses settings that it cannot work with by throwing an {@link sam.api.InputException}.
 */
public interface ModelContext {
    Stock stock();

    /** Declares a parameter to estimate. The start and the result are on the natural scale. */
    Var parameter(String name, Scale scale, double start);

    /**
     * Declares a latent variable with the given distribution, which the fit integrates out. A name that is declared already
     * gives the same variable again. Declare a year's state when a formula is first asked for that year: it then goes on
     * with its distribution in simulations, forecasts and reference points.
     */
    Var latent(String name, Normal distribution);

    /**
     * Declares a quantity that varies by age, whose working values are the smoother's curve. It is reported by age
     * under its name.
     *
     * @param quantity its name in the results, in lower case with hyphens
     * @param start its start at every age, on the natural scale
     */
    AgeCurve byAge(String quantity, Smoothing smoothing, List<Integer> ages, Scale scale, double start);

    /** The basis that a smoother gives for these ages, for a component that declares the coefficients itself. */
    Basis basis(String quantity, Smoothing smoothing, List<Integer> ages);
}
