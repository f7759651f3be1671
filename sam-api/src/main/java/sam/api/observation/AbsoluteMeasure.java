package sam.api.observation;

import sam.autodiff.Var;

/** A measure that is observed as it is, with no catchability or power, and with an sd that follows from the model. */
public interface AbsoluteMeasure<O extends Record> extends IndexMeasure<O> {
    /** The sd of the log observation in one year. */
    Var sd(O options, StockYear year);
}
