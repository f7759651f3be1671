package sam.forecast.internal.refpoints;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import sam.autodiff.Var;
import sam.forecast.refpoints.LongTerm;

/** Where one stock, or the total of several, settles without process errors, as a function of Fbar. */
interface LongRun {
    /** What it is made of, each as a function of the same Fbar. */
    List<Equilibrium> stocks();

    /** Why there are no points but those per recruit; empty if there can be. */
    Optional<String> obstacle();

    Var ssb(double fbar);

    Var longTermYield(double fbar);

    Var ssbPerRecruit(double fbar);

    Var yieldPerRecruit(double fbar);

    /** All amounts at one F, where all are constants. */
    LongTerm at(double fbar);

    /** The F at which a kind of yield has the peak that counts, where all are constants. */
    OptionalDouble peak(BiFunction<LongRun, Double, Var> caught);
}
