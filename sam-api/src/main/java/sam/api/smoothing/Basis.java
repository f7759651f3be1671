package sam.api.smoothing;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Matrix;
import sam.autodiff.Var;

/** A curve over age on the working scale: offset + X beta, with penalties on the coefficients beta. Immutable. */
public final class Basis {
    private final Matrix design;
    private final List<Double> offset;
    private final List<String> names;
    private final List<String> shared;
    private final List<Penalty> penalties;
    private final boolean latent;

    private Basis(
            Matrix design,
            List<Double> offset,
            List<String> names,
            List<String> shared,
            List<Penalty> penalties,
            boolean latent) {
        require(offset.size() == design.rows(), "the offset needs one value for each row of the design");
        require(
                names.size() == design.columns() && Set.copyOf(names).size() == names.size(),
                "each column of the design needs one name of its own");
        require(shared.size() == design.columns(), "each column of the design needs one label");
        for (Penalty penalty : penalties) {
            require(
                    penalty.matrix().rows() == design.columns(),
                    "a penalty has " + penalty.matrix().rows() + " rows, but the design has " + design.columns()
                            + " columns");
        }
        this.design = design;
        this.offset = List.copyOf(offset);
        this.names = List.copyOf(names);
        this.shared = List.copyOf(shared);
        this.penalties = List.copyOf(penalties);
        this.latent = latent;
    }

    /** An unpenalised basis, with a row for each age and a column for each coefficient. */
    public static Basis of(Matrix design) {
        List<String> names = IntStream.rangeClosed(1, design.columns())
                .mapToObj(j -> "b" + j)
                .toList();
        List<String> unshared = Collections.nCopies(design.columns(), "");
        return new Basis(design, Collections.nCopies(design.rows(), 0.0), names, unshared, List.of(), false);
    }

    /** Adds a known value at each age. */
    public Basis withOffset(List<Double> offset) {
        return new Basis(design, offset, names, shared, penalties, latent);
    }

    /** Names the coefficients, in place of b1, b2 and so on. */
    public Basis withNames(List<String> names) {
        return new Basis(design, offset, names, shared, penalties, latent);
    }

    /** Labels the coefficients. All in the model with one label are one parameter; an empty label shares nothing. */
    public Basis withShared(List<String> labels) {
        return new Basis(design, offset, names, labels, penalties, latent);
    }

    /** Adds one more penalty. */
    public Basis withPenalty(Penalty penalty) {
        List<Penalty> all =
                Stream.concat(penalties.stream(), Stream.of(penalty)).toList();
        return new Basis(design, offset, names, shared, all, latent);
    }

    /** Makes the coefficients latent variables, which are integrated out, or outer parameters, as by default. */
    public Basis withLatent(boolean latent) {
        return new Basis(design, offset, names, shared, penalties, latent);
    }

    public Matrix design() {
        return design;
    }

    public List<Double> offset() {
        return offset;
    }

    public List<String> names() {
        return names;
    }

    public List<String> shared() {
        return shared;
    }

    public List<Penalty> penalties() {
        return penalties;
    }

    public boolean isLatent() {
        return latent;
    }

    /** The curve's working value in one row, for the given coefficients. */
    public Var value(int row, List<Var> coefficients) {
        Var sum = Var.of(offset.get(row));
        for (int j = 0; j < design.columns(); j++) {
            sum = sum.plus(coefficients.get(j).times(design.get(row, j)));
        }
        return sum;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
