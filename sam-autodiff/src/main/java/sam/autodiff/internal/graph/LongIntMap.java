package sam.autodiff.internal.graph;

/** A hash map from long keys to values of 0 or more, without boxing. */
public final class LongIntMap {
    private long[] keys = new long[64];
    /** Each value plus one; zero marks an empty place. */
    private int[] values = new int[64];

    private int size;

    /** The key's value, which is {@code value} if it had none. */
    public int putIfAbsent(long key, int value) {
        int place = find(key);
        if (values[place] != 0) {
            return values[place] - 1;
        }
        keys[place] = key;
        values[place] = value + 1;
        if (++size * 2 > keys.length) {
            grow();
        }
        return value;
    }

    private int find(long key) {
        int mask = keys.length - 1;
        int place = (int) (((key ^ (key >>> 32)) * 0x9E3779B97F4A7C15L) >>> 36) & mask;
        while (values[place] != 0 && keys[place] != key) {
            place = (place + 1) & mask;
        }
        return place;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldValues = values;
        keys = new long[4 * oldKeys.length];
        values = new int[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldValues[i] != 0) {
                int place = find(oldKeys[i]);
                keys[place] = oldKeys[i];
                values[place] = oldValues[i];
            }
        }
    }
}
