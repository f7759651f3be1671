package sam.api.plugin;

import sam.api.fishing.FishingProcess;
import sam.api.harvest.HarvestRule;
import sam.api.observation.IndexMeasure;
import sam.api.observation.ObservationModel;
import sam.api.observation.ObservationVariance;
import sam.api.process.Drift;
import sam.api.recruitment.Recruitment;
import sam.api.recruitment.RecruitmentErrors;
import sam.api.smoothing.AgeSmoother;

/** The kinds of component. Each has its own set of names. */
public enum ExtensionPoint {
    RECRUITMENT("recruitment model", Recruitment.class),
    FISHING_PROCESS("F process", FishingProcess.class),
    OBSERVATION_VARIANCE("observation variance", ObservationVariance.class),
    AGE_SMOOTHER("age smoother", AgeSmoother.class),
    INDEX_MEASURE("index measure", IndexMeasure.class),
    HARVEST_RULE("harvest rule", HarvestRule.class),
    DRIFT("drift", Drift.class),
    RECRUITMENT_ERRORS("recruitment error model", RecruitmentErrors.class),
    OBSERVATION_MODEL("observation model", ObservationModel.class);

    private final String label;
    private final Class<?> type;

    ExtensionPoint(String label, Class<?> type) {
        this.label = label;
        this.type = type;
    }

    /** Its name in messages. */
    public String label() {
        return label;
    }

    public boolean isImplementedBy(Component<?> component) {
        return type.isInstance(component);
    }
}
