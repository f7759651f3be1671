package sam.core;

import java.util.Optional;
import sam.api.observation.StockYear;
import sam.autodiff.Var;

/** The states of a model's stocks, from which a quantity can be derived. The framework implements this, and may add to it. */
public interface States {
    StockYear year(String stock, int year);

    Var naturalMortality(String stock, int year, int age);

    Var maturity(String stock, int year, int age);

    /** The log prediction of one of a stock's fleets, which may be for a sum over stocks; empty for a cell that is not used. */
    Optional<Var> logPrediction(String stock, String fleet, int year, int age);
}
