package sam.core.internal.joint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.core.internal.model.FleetFishing;
import sam.multistock.settings.ScaledFishing;

/** Which stocks take their F from which, fleet by fleet. */
final class Following {
    private final Roster roster;
    private final Declaring joint;
    private final Map<String, ScaledFishing> settings = new HashMap<>();

    Following(Roster roster, List<ScaledFishing> given, Declaring joint) {
        this.roster = roster;
        this.joint = joint;
        for (ScaledFishing setting : given) {
            check(setting);
            if (settings.put(setting.stock(), setting) != null) {
                throw InputException.at(setting.place(), "the F of " + setting.stock() + " is set twice");
            }
        }
    }

    Optional<FleetFishing> fishing(String stock, Fleet fleet) {
        return Optional.ofNullable(settings.get(stock)).map(setting -> {
            Stock leader = roster.used(setting.leader());
            Fleet led = setting.leading(fleet, leader)
                    .orElseThrow(() -> InputException.at(
                            setting.place(),
                            setting.leader() + " has no catch fleet named " + fleet + ", but " + leader.catchFleets()));
            return new FollowedFishing(
                    setting,
                    roster.statement(setting.leader()).fishing(led),
                    fleet,
                    roster.used(stock).years(),
                    joint);
        });
    }

    private void check(ScaledFishing setting) {
        roster.require(setting.stock(), setting.place());
        roster.require(setting.leader(), setting.place());
        if (roster.names().indexOf(setting.leader()) >= roster.names().indexOf(setting.stock())) {
            throw InputException.at(
                    setting.place(),
                    setting.stock() + " can only take the F of a stock that is listed before it, which "
                            + setting.leader() + " is not");
        }
        Stock own = roster.used(setting.stock());
        Stock leader = roster.used(setting.leader());
        if (!leader.years().contains(own.years())) {
            throw InputException.at(
                    setting.place(),
                    setting.stock() + " needs an F in " + own.years() + ", but " + setting.leader() + " has one in "
                            + leader.years() + " only");
        }
        for (Fleet fleet : own.catchFleets()) {
            if (!roster.assessment(setting.stock())
                    .settings()
                    .fleet(fleet.name())
                    .fishingBreaks()
                    .isEmpty()) {
                throw InputException.at(
                        setting.place(),
                        setting.stock() + " takes the F of " + setting.leader()
                                + ", so it can have no breaks of its own");
            }
        }
        for (Fleet fleet : leader.catchFleets()) {
            if (setting.walk()
                    && roster.assessment(setting.leader())
                                    .settings()
                                    .fleet(fleet.name())
                                    .fishingHeavyTails()
                            > 0) {
                throw InputException.at(
                        setting.place(), "a ratio that is a random walk cannot scale an F with heavy tails");
            }
        }
    }
}
