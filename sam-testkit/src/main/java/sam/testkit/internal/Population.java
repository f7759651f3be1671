package sam.testkit.internal;

import java.util.List;
import java.util.function.IntFunction;
import sam.api.Range;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.observation.StockYear;
import sam.autodiff.Var;

/** The simulated stock in one year, with a value of N and F for each of {@link Simulator#AGES}. */
public record Population(Stock stock, int year, List<Var> numbersByAge, List<Var> fishingByAge) implements StockYear {
    @Override
    public Range ages() {
        return Simulator.AGES;
    }

    @Override
    public Var numbers(int age) {
        return numbersByAge.get(age - ages().first());
    }

    @Override
    public Var numbers(int age, double time) {
        return numbers(age).times(mortality(age).times(-time).exp());
    }

    @Override
    public Var fishingMortality(int age) {
        return fishingByAge.get(age - ages().first());
    }

    @Override
    public Var fishingMortality(int age, Fleet fleet) {
        return fishingMortality(age);
    }

    @Override
    public Var stockWeight(int age) {
        return Var.of(stock.biology().stockWeight().get(year, age));
    }

    @Override
    public Var catchWeight(int age, Fleet fleet) {
        return Var.of(fleet.fishery().catchWeight().get(year, age));
    }

    @Override
    public Var landedWeight(int age, Fleet fleet) {
        Fishery fishery = fleet.fishery();
        return Var.of(fishery.landedFraction().get(year, age)
                * fishery.landingWeight().get(year, age));
    }

    @Override
    public Var catchNumbers(int age, Fleet fleet) {
        return caught(age);
    }

    @Override
    public Var catchSd(int age, Fleet fleet) {
        return Var.of(Simulator.OBSERVATION_SD);
    }

    @Override
    public Var ssb() {
        Table maturity = stock.biology().maturity();
        return sum(ages(), age -> numbers(age).times(stockWeight(age)).times(maturity.get(year, age)));
    }

    @Override
    public Var fbar() {
        return sum(Simulator.FBAR, this::fishingMortality).dividedBy(Simulator.FBAR.size());
    }

    @Override
    public Var totalCatch() {
        return sum(
                ages(), age -> caught(age).times(catchWeight(age, stock.fleets().get(0))));
    }

    Var caught(int age) {
        return numbers(age).minus(numbers(age, 1)).times(fishingMortality(age)).dividedBy(mortality(age));
    }

    private Var mortality(int age) {
        return fishingMortality(age).plus(stock.biology().naturalMortality().get(year, age));
    }

    private static Var sum(Range ages, IntFunction<Var> term) {
        return Var.sum(ages.toList().stream().map(term::apply).toList());
    }
}
