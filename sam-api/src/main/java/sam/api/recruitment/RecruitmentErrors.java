package sam.api.recruitment;

import sam.api.distribution.Normal;
import sam.api.plugin.Component;
import sam.api.plugin.ModelContext;
import sam.autodiff.Var;

/** How the error of log recruitment about its {@link Recruitment} curve depends on the error of the year before. */
public interface RecruitmentErrors<O extends Record> extends Component<O> {
    /** Declares the parameters, once for a model, and returns the law. */
    Law define(O options, ModelContext context);

    /** The law of the errors. Both methods are given the model's recruitment sd. */
    interface Law {
        /** An error of which nothing earlier is known, as in the model's second year. */
        Normal first(Var sd);

        /** Any later error. */
        Normal next(Var sd, Var previous);
    }
}
