package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import sam.api.plugin.Scale;
import sam.api.result.Estimate;
import sam.api.result.FieldValue;
import sam.api.result.ParameterEstimate;
import sam.autodiff.Objective;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.internal.declare.Parameters;
import sam.core.internal.model.Field;

/** Gives expressions their estimates and limits at an optimum. */
record Limits(Objective objective, Optimum optimum) {
    List<FieldValue> field(Field field, int fleet) {
        List<FieldValue> values = new ArrayList<>();
        for (int year : field.years()) {
            for (int age : field.table().ages()) {
                values.add(new FieldValue(
                        field.trait(),
                        fleet,
                        year,
                        age,
                        field.observed(year, age),
                        estimate(field.scale(), field.working(year, age))));
            }
        }
        return values;
    }

    ParameterEstimate parameter(Parameters.Declared declared) {
        Var working = declared.working();
        ParameterEstimate.Status status = declared.status();
        if (!isEstimable(working)) {
            return new ParameterEstimate(
                    declared.name(),
                    Estimate.NONE,
                    declared.scale(),
                    Double.NaN,
                    Double.NaN,
                    ParameterEstimate.Status.UNUSED);
        }
        if (optimum.isAtBoundary(working)) {
            status = ParameterEstimate.Status.AT_BOUNDARY;
        }
        double sd = sd(working);
        return new ParameterEstimate(
                declared.name(),
                estimate(declared.scale(), optimum.value(working), sd),
                declared.scale(),
                optimum.value(working),
                sd,
                status);
    }

    boolean isEstimable(Var expression) {
        return objective.determines(expression);
    }

    private double sd(Var working) {
        return working.isConstant() || optimum.isAtBoundary(working) ? Double.NaN : optimum.sd(working);
    }

    Estimate estimate(Scale scale, Var working) {
        return estimate(scale, optimum.value(working), sd(working));
    }

    private static Estimate estimate(Scale scale, double value, double sd) {
        DoubleUnaryOperator natural =
                working -> scale.toNatural(Var.of(working)).value();
        return new Estimate(
                natural.applyAsDouble(value),
                natural.applyAsDouble(value - 2 * sd),
                natural.applyAsDouble(value + 2 * sd));
    }
}
