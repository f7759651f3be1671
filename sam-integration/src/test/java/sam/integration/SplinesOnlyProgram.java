package sam.integration;

import sam.api.Assessment;
import sam.api.InputException;
import sam.api.result.Fit;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.core.Sam;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;

/** Fits a stock with splines and prints the objective, then asks for the link and prints the refusal. */
final class SplinesOnlyProgram {
    private SplinesOnlyProgram() {}

    public static void main(String[] arguments) {
        Sam sam = Sam.create();
        Fit fit = sam.fit(assessment("by-age"));
        System.out.println(fit.failure().orElse("converged"));
        System.out.println(fit.objective());
        try {
            sam.fit(assessment("prediction-link"));
        } catch (InputException e) {
            System.out.println(e.getMessage());
        }
    }

    static Assessment assessment(String variance) {
        FleetSettings fleets = FleetSettings.builder()
                .catchability(Choice.of("cubic-regression"))
                .sd(Choice.of("cubic-regression"))
                .observationVariance(Choice.of(variance))
                .build();
        return new Assessment(
                new Simulator(1).run().stock(),
                SimulatedStock.settings().allFleets(fleets).build());
    }
}
