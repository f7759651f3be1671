package sam.core.internal.joint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sam.api.InputException;
import sam.api.distribution.Normal;
import sam.autodiff.Var;
import sam.core.internal.law.Law;
import sam.core.internal.law.NormalLaw;

/** States correlated errors one stock after another: each has its law given those of the stocks before it. */
public final class Errors {
    private record Cell(String stock, int age, int year) {}

    private final Map<Map.Entry<String, Integer>, ErrorBlock> blocks = new HashMap<>();
    private final Map<Cell, Var> standardised = new HashMap<>();

    Errors(List<ErrorBlock> all) {
        all.forEach(block -> block.slots().forEach(slot -> blocks.put(Map.entry(slot.stock(), slot.age()), block)));
    }

    /** The standardised errors of one slot, once they are stated. */
    public Map<Integer, Var> byYear(ErrorBlock.Slot slot) {
        return standardised.entrySet().stream()
                .filter(each -> each.getKey().stock().equals(slot.stock())
                        && each.getKey().age() == slot.age())
                .collect(Collectors.toMap(each -> each.getKey().year(), Map.Entry::getValue));
    }

    Law law(String stock, int year, int age, Var value, Law alone) {
        ErrorBlock block = blocks.get(Map.entry(stock, age));
        if (block == null) {
            return alone;
        }
        if (!(alone instanceof NormalLaw own) || own.heavyTails() > 0) {
            throw InputException.at(
                    block.place(),
                    "only normal errors can be correlated, but those at age " + age
                            + " are bounded or have heavy tails");
        }
        Var mean = own.centre(0);
        Var sd = own.normal().sds().get(0);
        standardised.put(new Cell(stock, age, year), value.minus(mean).dividedBy(sd));
        int index = block.slots().stream().map(ErrorBlock.Slot::stock).toList().indexOf(stock);
        List<Integer> present = new ArrayList<>();
        List<Var> earlier = new ArrayList<>();
        for (int i = 0; i < index; i++) {
            ErrorBlock.Slot slot = block.slots().get(i);
            Var error = standardised.get(new Cell(
                    slot.stock(), slot.age(), year - block.slots().get(index).lag() + slot.lag()));
            if (error != null) {
                present.add(i);
                earlier.add(error);
            }
        }
        present.add(index);
        Normal given = block.correlation().among(present).next(earlier);
        return NormalLaw.of(mean.plus(sd.times(given.mean())), sd.times(given.sd()), 0);
    }
}
