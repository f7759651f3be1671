package sam.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.distribution.Correlation;
import sam.api.numeric.Spectrum;
import sam.api.plugin.Scale;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.ModelSettings;
import sam.api.smoothing.AgeCurve;
import sam.autodiff.Var;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.Parameters;
import sam.core.internal.declare.PerFleet;
import sam.core.internal.declare.Scope;

/** The correlation between the ages of one fleet's observations. */
final class AgeCorrelations {
    /** The bound on an entry of an unstructured correlation's factor. */
    private static final double LIMIT = 10;

    private static final double ROUNDING = 1e-6;

    private final ModelSettings settings;
    private final Scope scope;
    private final Parameters parameters;
    private final Predictions predictions;
    private final PerFleet<Correlation> estimated = new PerFleet<>(this::define);

    AgeCorrelations(ModelSettings settings, Scope scope, Parameters parameters, Predictions predictions) {
        this.settings = settings;
        this.scope = scope;
        this.parameters = parameters;
        this.predictions = predictions;
    }

    /** Over the ages that are used. */
    Correlation estimated(Fleet fleet) {
        return estimated.get(fleet);
    }

    /** The matrix that the user gave for a year, over the ages that are used. */
    Optional<Correlation> given(Fleet fleet, int year) {
        return Optional.ofNullable(fleet.correlations().get(year)).map(matrix -> {
            int size = fleet.ages().size();
            if (matrix.rows() != size || matrix.columns() != size || !isCorrelation(matrix)) {
                throw new InputException("the correlations of " + fleet + " in " + year
                        + " must be a symmetric positive definite matrix over ages " + fleet.ages()
                        + ", with 1 on its diagonal");
            }
            return Correlation.of(size, (i, j) -> Var.of(matrix.get(i, j)))
                    .among(offsets(predictions.ages(fleet), fleet.ages().first()));
        });
    }

    private static boolean isCorrelation(Matrix matrix) {
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j <= i; j++) {
                if (!(Math.abs(matrix.get(i, j) - (i == j ? 1 : matrix.get(j, i))) <= ROUNDING)) {
                    return false;
                }
            }
        }
        return Spectrum.of(matrix).rank() == matrix.rows();
    }

    private Correlation define(Fleet fleet) {
        List<Integer> ages = predictions.ages(fleet);
        AgeCorrelation setting = settings.fleet(fleet.name()).correlation();
        if (ages.size() < 2 || fleet.kind() == Fleet.Kind.CATCH_SUM || setting instanceof AgeCorrelation.Independent) {
            return Correlation.independent(ages.size());
        }
        return setting instanceof AgeCorrelation.Ar1 ar1 ? chain(fleet, ages, ar1) : unstructured(fleet, ages);
    }

    private Correlation chain(Fleet fleet, List<Integer> ages, AgeCorrelation.Ar1 setting) {
        List<Integer> gaps = new Range(ages.get(0), ages.get(ages.size() - 1) - 1).toList();
        AgeCurve distance = new Scope(scope, "", new Owner(fleet, estimated::prepare))
                .byAge("correlation-distance", setting.distance(), gaps, Scale.POSITIVE, 1);
        List<Var> neighbours = gaps.stream()
                .map(gap -> distance.at(gap).times(Math.log(0.5)).exp())
                .toList();
        return Correlation.chain(neighbours).among(offsets(ages, ages.get(0)));
    }

    /** L L' scaled to a unit diagonal, where L is unit lower triangular. */
    private Correlation unstructured(Fleet fleet, List<Integer> ages) {
        List<List<Var>> rows = new ArrayList<>();
        for (int i = 0; i < ages.size(); i++) {
            List<Var> row = new ArrayList<>();
            for (int j = 0; j < i; j++) {
                String name = Parameters.name(
                        "correlation",
                        fleet.name(),
                        ages.get(i).toString(),
                        ages.get(j).toString());
                row.add(parameters.working(name, Scale.REAL, 0, LIMIT));
            }
            row.add(Var.ONE);
            Var length = Var.sum(row.stream().map(Var::square).toList()).sqrt();
            rows.add(row.stream().map(entry -> entry.dividedBy(length)).toList());
        }
        return Correlation.of(
                ages.size(),
                (i, j) -> Var.sum(IntStream.rangeClosed(0, j)
                        .mapToObj(k -> rows.get(i).get(k).times(rows.get(j).get(k)))
                        .toList()));
    }

    private static List<Integer> offsets(List<Integer> ages, int first) {
        return ages.stream().map(age -> age - first).toList();
    }
}
