package sam.core.internal.fit;

import java.util.List;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.plugin.Catalogue;
import sam.api.result.AgeParameter;
import sam.api.result.FieldFit;
import sam.api.result.ParameterEstimate;
import sam.api.settings.RandomField;
import sam.autodiff.Objective;
import sam.autodiff.Optimum;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.Parameters;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.Field;
import sam.core.internal.model.Fields;
import sam.core.internal.model.Warnings;

/** Fits a random field to one table, with no stock around it. */
public final class FieldFitter {
    private FieldFitter() {}

    public static FieldFit fit(Trait trait, Table table, RandomField settings, Catalogue catalogue, int threads) {
        Tracer tracer = new Tracer();
        Warnings warnings = new Warnings();
        Parameters parameters = new Parameters(tracer, List.of());
        Curves curves = Curves.withoutFleets(catalogue, tracer, parameters);
        Field field = new Fields(tracer, parameters, curves, warnings).state(trait, Owner.POPULATION, settings, table);
        field.checkEstimable();
        Objective objective = tracer.model().compile();
        Optimum optimum = objective.minimise(threads);
        Limits limits = new Limits(objective, optimum);
        List<ParameterEstimate> estimates =
                parameters.all().stream().map(limits::parameter).toList();
        Limits.warnings(estimates).forEach(warnings::add);
        return new FieldFit(
                optimum.failure(),
                optimum.objective(),
                limits.field(field, AgeParameter.NO_FLEET),
                estimates,
                warnings.all());
    }
}
