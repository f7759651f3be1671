package sam.integration.model;

import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sam.api.data.Fleet;
import sam.api.distribution.MultivariateNormal;
import sam.api.observation.ObservationModel;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ChosenComponent;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.settings.Choice;
import sam.autodiff.Var;
import sam.core.Sam;
import sam.core.internal.law.FleetLaw;
import sam.core.internal.law.FleetYear;

/** The law that an observation model gives one year, with its parameters at known values. */
final class FleetLaws {
    private static final Catalogue CATALOGUE = Sam.create().catalogue();

    private FleetLaws() {}

    /** The parameters are in the order in which the model declares them. */
    static <O extends Record> FleetLaw of(
            ObservationModel<O> model,
            O options,
            MultivariateNormal errors,
            double sampleSize,
            double logLimit,
            double... parameters) {
        ObservationModel.Formula formula =
                model.define(options, new Known(DoubleStream.of(parameters).iterator()));
        ChosenComponent plugin = new ChosenComponent(
                CATALOGUE,
                ExtensionPoint.OBSERVATION_MODEL,
                Choice.of(model.describe().name()));
        List<Integer> ages = IntStream.range(0, errors.size()).boxed().toList();
        return new FleetLaw(
                new FleetLaw.Observing(plugin, formula, model.features(), false, logLimit),
                new FleetYear(2000, ages, errors.means(), Optional.of(errors), () -> sampleSize));
    }

    static <O extends Record> FleetLaw of(
            ObservationModel<O> model, MultivariateNormal errors, double sampleSize, double... parameters) {
        return of(model, model.describe().defaults(), errors, sampleSize, Double.NEGATIVE_INFINITY, parameters);
    }

    private record Known(PrimitiveIterator.OfDouble values) implements ObservationModel.Context {
        @Override
        public Fleet fleet() {
            throw new UnsupportedOperationException();
        }

        @Override
        public double heavyTails() {
            return 0;
        }

        @Override
        public boolean isMeanUnbiased() {
            return false;
        }

        @Override
        public Var parameter(String name, Scale scale, double start) {
            return Var.of(values.nextDouble());
        }
    }
}
