package sam.autodiff.internal.optimise;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import sam.autodiff.internal.laplace.Laplace;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Vectors;

/**
 * What lies along a direction in which the objective is flat. It may be the far end of a slope, as when an sd goes to
 * zero; or a shelf from which the objective falls further back; or a ridge on which the data cannot tell parameters
 * apart.
 *
 * @param endsSlope whether the objective stays level on one side, and rises on the other
 * @param lower a clearly lower point, if one was found
 */
record Plateau(boolean endsSlope, Optional<Point> lower) {
    private static final double RISE = 10 * Curvature.FLAT;
    private static final double FALL = 1e-4;
    /** The share of a unit vector above which it is that of one parameter. */
    private static final double ALONE = 0.99;

    private static final int REMOTE = 7;
    private static final int FURTHEST = 16;
    private static final int FURTHEST_BACK = 200;

    /**
     * Whether a parameter is flat only because another has run to the end of a slope, as a process's correlation is once its
     * sd is zero. The objective then depends on it when the other is taken back to its start. Both are unit vectors.
     */
    static boolean isMoot(Laplace laplace, Box box, Point from, double[] direction, double[] slope) {
        if (Vectors.largest(direction) < ALONE) {
            return false;
        }
        Point inside = laplace.at(
                box.clamp(Vectors.plus(from.parameters, -Vectors.dot(slope, box.travel(from)), slope)),
                from.mode,
                Descent.EXACT,
                null);
        return inside.exists()
                && IntStream.of(-1, 1)
                        .mapToObj(sign -> laplace.at(
                                box.clamp(Vectors.plus(inside.parameters, sign, direction)),
                                inside.mode,
                                Descent.EXACT,
                                null))
                        .anyMatch(moved -> moved.exists() && Math.abs(moved.value - inside.value) > RISE);
    }

    /** Probes along a unit vector, first back towards the start. */
    static Plateau explore(Laplace laplace, Box box, Point from, double[] direction) {
        double travelled = Vectors.dot(direction, box.travel(from));
        double back = travelled > 0 ? -1 : 1;
        for (double sign : new double[] {back, -back}) {
            Point lowest = from;
            Point probe = from;
            // One long step can land far out on a slope, so the way back is probed as far as the start, and beyond.
            double furthest = FURTHEST + (sign == back ? Math.min(Math.abs(travelled), FURTHEST_BACK) : 0);
            int k = 1;
            for (; k <= furthest && probe.value < from.value + RISE; k++) {
                double[] target = Vectors.plus(from.parameters, sign * k, direction);
                if (!Arrays.equals(target, box.clamp(target))) {
                    break;
                }
                probe = laplace.at(target, probe.mode, Descent.EXACT, null);
                lowest = probe.value < lowest.value ? probe : lowest;
            }
            if (lowest.value < from.value - FALL) {
                return new Plateau(false, Optional.of(lowest));
            }
            // Far out on a ridge, one of its parameters meets a floor or a rounding error. The search did not come from
            // there.
            boolean remote = Vectors.largest(direction) < ALONE && k > Math.abs(travelled) + REMOTE;
            if (probe.value >= from.value + RISE && !remote) {
                // A straight line also climbs out of a ridge that bends, but on both sides.
                Point beyond =
                        laplace.at(Vectors.plus(from.parameters, -sign, direction), from.mode, Descent.EXACT, null);
                boolean level = beyond.exists()
                        ? beyond.value < from.value + 2 * Curvature.FLAT
                        : Math.abs(travelled) > Box.FAR;
                return new Plateau(level, Optional.empty());
            }
        }
        return new Plateau(false, Optional.empty());
    }
}
