package sam.autodiff.internal.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sam.autodiff.internal.graph.IntList;
import sam.autodiff.internal.graph.LongIntMap;

/**
 * Plans the sums that turn the elements' local derivatives into the gradient and the sparse Hessian. The Hessian is
 * found by edge pushing (Gower and Mello 2012): from the last element back, each one's entries move to its variables.
 */
final class ChainRule {
    /** The weight of an element that is one term and nothing else, which needs no slot and no multiplication. */
    private static final int ONE = -2;

    final Sums gradient;
    final Sums hessian;
    /** The slot of each latent variable's derivative. */
    final int[] gradientSlots;
    /** Triples of two latent variables and the slot of their second derivative. The diagonal is complete. */
    final int[] entries;

    private final Slots slots;
    private final boolean[] isLatent;
    /** By node, the slot of the objective's derivative in it, or -1. */
    private final int[] weights;
    /** By node, pairs of another node and the slot of their second derivative. */
    private final Map<Integer, IntList> rows = new HashMap<>();

    private final LongIntMap pairs = new LongIntMap();
    private final IntList plain = new IntList();
    private final IntList products = new IntList();

    ChainRule(int nodes, int[] latents, int[] terms, List<Element> elements, Slots slots) {
        this.slots = slots;
        isLatent = new boolean[nodes];
        for (int latent : latents) {
            isLatent[latent] = true;
        }
        weights = new int[nodes];
        Arrays.fill(weights, -1);
        gradient = planGradient(latents, terms, elements);
        gradientSlots = Arrays.stream(latents).map(node -> weights[node]).toArray();

        plain.clear();
        products.clear();
        int from = slots.size();
        for (int e = elements.size() - 1; e >= 0; e--) {
            push(elements.get(e));
        }
        IntList found = new IntList();
        for (int i = 0; i < latents.length; i++) {
            entry(latents[i], latents[i]);
            IntList row = row(latents[i]);
            for (int k = 0; k < row.size(); k += 2) {
                found.add(i, Arrays.binarySearch(latents, row.get(k)), row.get(k + 1));
            }
        }
        entries = found.toArray();
        hessian = new Sums(from, slots.size(), plain, products);
    }

    private Sums planGradient(int[] latents, int[] terms, List<Element> elements) {
        int one = slots.constant(1);
        int from = slots.size();
        int[] counts = new int[weights.length];
        boolean[] read = new boolean[weights.length];
        Arrays.stream(terms).forEach(term -> counts[term]++);
        for (Element element : elements) {
            for (int leaf : element.leaves) {
                read[leaf] = true;
            }
        }
        for (int latent : latents) {
            start(latent, counts[latent], one);
        }
        for (Element element : elements) {
            if (counts[element.node] == 1 && !read[element.node]) {
                weights[element.node] = ONE;
            } else if (counts[element.node] > 0) {
                start(element.node, counts[element.node], one);
            }
        }
        for (int e = elements.size() - 1; e >= 0; e--) {
            Element element = elements.get(e);
            for (int i = 0; weights[element.node] != -1 && i < element.kernel.variables.length; i++) {
                if (slope(element, i) >= 0) {
                    if (weights[element.variable(i)] == -1) {
                        start(element.variable(i), 0, one);
                    }
                    add(weights[element.variable(i)], weights[element.node], slope(element, i));
                }
            }
        }
        return new Sums(from, slots.size(), plain, products);
    }

    private void start(int node, int count, int one) {
        weights[node] = slots.take(1);
        for (int k = 0; k < count; k++) {
            add(weights[node], ONE, one);
        }
    }

    private void push(Element element) {
        int variables = element.kernel.variables.length;
        IntList row = rows.remove(element.node);
        for (int k = 0; row != null && k < row.size(); k += 2) {
            int other = row.get(k);
            int slot = row.get(k + 1);
            for (int i = 0; i < variables; i++) {
                if (slope(element, i) >= 0 && other == element.node) {
                    pushDiagonal(element, i, slot);
                } else if (slope(element, i) >= 0) {
                    int target = entry(element.variable(i), other);
                    add(target, slot, slope(element, i));
                    if (element.variable(i) == other) {
                        add(target, slot, slope(element, i));
                    }
                }
            }
        }
        int[] local = element.kernel.hessian;
        for (int k = 0; weights[element.node] != -1 && k < local.length; k += 3) {
            int target = entry(element.variable(local[k]), element.variable(local[k + 1]));
            add(target, weights[element.node], element.results[local[k + 2]]);
        }
    }

    private void pushDiagonal(Element element, int i, int slot) {
        int scaled = slots.take(1);
        add(scaled, slot, slope(element, i));
        for (int j = 0; j <= i; j++) {
            if (slope(element, j) >= 0) {
                add(entry(element.variable(i), element.variable(j)), scaled, slope(element, j));
            }
        }
    }

    private static int slope(Element element, int i) {
        int result = element.kernel.gradient[i];
        return result < 0 ? -1 : element.results[result];
    }

    /** An entry lies in the row of whichever node is pushed first: the later element, and never a latent variable. */
    private int entry(int a, int b) {
        int first = isLatent[a] == isLatent[b] ? Math.max(a, b) : isLatent[a] ? b : a;
        int other = a + b - first;
        int slot = pairs.putIfAbsent((long) first << 32 | other, slots.size());
        if (slot == slots.size()) {
            IntList row = row(first);
            row.add(other);
            row.add(slots.take(1));
        }
        return slot;
    }

    private IntList row(int node) {
        return rows.computeIfAbsent(node, key -> new IntList());
    }

    private void add(int target, int weight, int source) {
        if (weight == ONE) {
            plain.add(target);
            plain.add(source);
        } else {
            products.add(target, weight, source);
        }
    }
}
