package sam.api.observation;

import sam.api.plugin.Component;
import sam.autodiff.Var;

/** The quantity X that an aggregated index follows: its log prediction is log Q + b log X. */
public interface IndexMeasure<O extends Record> extends Component<O> {
    /**
     * X in one year.
     *
     * @param time the fraction of the year that has passed when the index is taken
     */
    Var value(O options, StockYear year, double time);
}
