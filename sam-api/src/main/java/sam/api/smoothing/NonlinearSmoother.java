package sam.api.smoothing;

import java.util.function.IntFunction;
import sam.api.InputException;
import sam.api.plugin.Scale;
import sam.api.settings.Prior;
import sam.autodiff.Var;

/** An age smoother that is any formula in its parameters, and so has no basis. */
public interface NonlinearSmoother<O extends Record> extends AgeSmoother<O> {
    /** Declares what is estimated, and returns the quantity's working value by age: its log, if it is positive. */
    IntFunction<Var> define(O options, Context context);

    /** Refuses, for a component that needs a design matrix. */
    @Override
    default Basis basis(O options, AgeSmoother.Context context) {
        throw new InputException(
                "it is not linear in its parameters, which a smoother of " + context.quantity() + " must be");
    }

    /** What is being smoothed. Names need only be unique within the smoother. The framework implements this. */
    interface Context extends AgeSmoother.Context {
        /** A rough working value at one of the ages, to take starts from. */
        double start(int age);

        /** Declares a parameter to estimate. The start and the result are on the natural scale. */
        Var parameter(String name, Scale scale, double start);

        /** The same, with a prior that holds unless the user gives another. */
        Var parameter(String name, Scale scale, double start, Prior prior);

        /** Declares a standard normal coefficient, which the fit integrates out. Simulations keep its estimate. */
        Var coefficient(String name);
    }
}
