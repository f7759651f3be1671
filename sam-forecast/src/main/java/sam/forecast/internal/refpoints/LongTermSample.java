package sam.forecast.internal.refpoints;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The amounts in every kept year of every simulated stock, year by year. */
final class LongTermSample {
    final double[] ssb;
    final double[] yield;
    final double[] recruits;
    private final int stocks;

    LongTermSample(int stocks, int years) {
        this.stocks = stocks;
        ssb = new double[stocks * years];
        yield = new double[ssb.length];
        recruits = new double[ssb.length];
    }

    /** Takes the SSB, the yield and the recruits of each stock in one of the kept years. */
    void set(int year, double[][] amounts) {
        System.arraycopy(amounts[0], 0, ssb, year * stocks, stocks);
        System.arraycopy(amounts[1], 0, yield, year * stocks, stocks);
        System.arraycopy(amounts[2], 0, recruits, year * stocks, stocks);
    }

    /** False if log SSB moves by over 0.05 between the halves of the kept years, and by over 4 standard errors. */
    boolean hasSettled() {
        int years = ssb.length / stocks;
        int half = years / 2;
        double[] drifts = IntStream.range(0, stocks)
                .mapToDouble(stock -> meanLogSsb(stock, years - half, half) - meanLogSsb(stock, 0, half))
                .toArray();
        double mean = Arrays.stream(drifts).sum() / stocks;
        double squares = Arrays.stream(drifts)
                .map(drift -> (drift - mean) * (drift - mean))
                .sum();
        return Math.abs(mean) <= Math.max(0.05, 4 * Math.sqrt(squares / stocks / Math.max(1, stocks - 1)));
    }

    private double meanLogSsb(int stock, int from, int count) {
        double sum = 0;
        for (int year = from; year < from + count; year++) {
            sum += Math.log(Math.max(ssb[year * stocks + stock], Double.MIN_NORMAL));
        }
        return sum / count;
    }
}
