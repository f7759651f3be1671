package sam.core.recruitment;

import sam.api.plugin.Option;

/** The options of a curve of SSB. */
public record CurveOptions(@Option(Depensation.HELP) Depensation depensation) {
    static final CurveOptions PLAIN = new CurveOptions(Depensation.NONE);
}
