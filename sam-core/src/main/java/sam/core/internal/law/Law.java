package sam.core.internal.law;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import sam.autodiff.Model;
import sam.autodiff.Var;

/** The distribution of a vector. Its density and its draws stand side by side, so that they cannot drift apart. */
public interface Law {
    /** Adds the negative log density of the values to a model. */
    void addDensity(List<Var> values, Model model);

    /** The same, element by element. This default serves a law of one element. */
    default void addDensity(List<Var> values, Model model, Joining joining) {
        addDensity(List.of(joining.join(0, values.get(0))), model);
    }

    /** The values as independent standard normals; empty for a law that does not give them. */
    default List<Var> standardise(List<Var> values) {
        return List.of();
    }

    /** A random vector. The law must be made of constants. */
    List<Var> draw(RandomGenerator random);

    /** A likely value of one element. */
    Var centre(int index);

    /** The law of some elements, where leaving out the others gives the same objective as keeping them latent. */
    default Optional<Law> marginal(List<Integer> indices, Predicate<Var> isRandom) {
        return Optional.empty();
    }
}
