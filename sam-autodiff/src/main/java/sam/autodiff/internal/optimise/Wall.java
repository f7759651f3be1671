package sam.autodiff.internal.optimise;

import sam.autodiff.internal.graph.Op;

/** The term log(1 + exp(steepness (x - at))) in one parameter x. No quadratic follows it, so the search takes it as it is. */
public record Wall(int parameter, double at, double steepness) {
    double height(double x) {
        return Op.softplus(steepness * (x - at));
    }

    double slope(double x) {
        return steepness * Op.logistic(steepness * (x - at));
    }

    /** The slope where x comes to rest, if it would be at {@code free} with no wall and each unit of slope moves it back by {@code give}. */
    double push(double free, double give) {
        double low = 0;
        double high = slope(free);
        for (int k = 0; k < 50; k++) {
            double middle = (low + high) / 2;
            if (middle < slope(free - give * middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
