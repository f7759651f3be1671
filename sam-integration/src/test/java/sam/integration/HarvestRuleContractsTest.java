package sam.integration;

import org.junit.jupiter.api.Nested;
import sam.example.Escapement;
import sam.mse.rules.ConstantF;
import sam.mse.rules.IcesRule;
import sam.mse.rules.IndexRule;
import sam.mse.rules.ManagementPlan;
import sam.testkit.HarvestRuleContract;

class HarvestRuleContractsTest {
    @Nested
    class ConstantFContract extends HarvestRuleContract<ConstantF.Options> {
        @Override
        protected ConstantF component() {
            return new ConstantF();
        }
    }

    @Nested
    class IcesRuleContract extends HarvestRuleContract<IcesRule.Options> {
        @Override
        protected IcesRule component() {
            return new IcesRule();
        }
    }

    @Nested
    class ManagementPlanContract extends HarvestRuleContract<ManagementPlan.Options> {
        @Override
        protected ManagementPlan component() {
            return new ManagementPlan();
        }
    }

    @Nested
    class IndexRuleContract extends HarvestRuleContract<IndexRule.Options> {
        @Override
        protected IndexRule component() {
            return new IndexRule();
        }
    }

    @Nested
    class EscapementContract extends HarvestRuleContract<Escapement.Options> {
        @Override
        protected Escapement component() {
            return new Escapement();
        }
    }
}
