package mine;

import sam.api.plugin.NoOptions;
import sam.testkit.DriftContract;

class CreepTest extends DriftContract<NoOptions> {
    @Override
    protected Creep component() {
        return new Creep();
    }
}
