package sam.autodiff.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.IntList;
import sam.autodiff.internal.graph.Op;

/** A compiled joint density. Immutable; each thread evaluates it in a {@link Joint} of its own. */
public final class Plan {
    final Slots slots;
    final Tape tape;
    final List<Batch> batches = new ArrayList<>();
    final ChainRule chainRule;
    final int[] parameterSlots;
    /** The latent variables follow each other from this slot. All before it is independent of them. */
    final int firstLatent;

    final int[] termSlots;
    final int[] correctionSlots;
    /** The terms without latent variables, each once, and how often each occurs. */
    final int[] outerSlots;

    final int[] outerCounts;

    private final int[] parameters;
    private final int[] latents;

    /**
     * Compiles the sum of the terms.
     *
     * @param corrections terms that count in the objective but play no part in finding the mode or its Hessian
     */
    public Plan(Graph graph, int[] terms, int[] corrections) {
        int[] roots = IntStream.concat(Arrays.stream(terms), Arrays.stream(corrections))
                .toArray();
        boolean[] needed = graph.ancestry(roots);
        slots = new Slots(graph.size());
        IntList parameterNodes = new IntList();
        IntList latentNodes = new IntList();
        IntList hoisted = new IntList();
        for (int node = 0; node < needed.length; node++) {
            if (needed[node] && graph.op(node) == Op.LATENT) {
                latentNodes.add(node);
            } else if (needed[node] && !graph.dependsOnLatent(node)) {
                slots.assign(node, slots.take(1));
                if ((graph.dependence(node) & Graph.ON_PARAMETER) != 0) {
                    (graph.op(node) == Op.PARAMETER ? parameterNodes : hoisted).add(node);
                }
            }
        }
        parameters = parameterNodes.toArray();
        latents = latentNodes.toArray();
        parameterSlots = slots.of(parameters);
        tape = new Tape(graph, hoisted.toArray(), slots);
        firstLatent = slots.size();
        Arrays.stream(latents).forEach(node -> slots.assign(node, slots.take(1)));

        List<Element> elements = Element.list(graph, Cuts.find(graph, roots, needed));
        batch(elements);
        int[] inner = Arrays.stream(terms).filter(graph::dependsOnLatent).toArray();
        chainRule = new ChainRule(graph.size(), latents, inner, elements, slots);
        termSlots = slots.of(inner);
        correctionSlots = slots.of(corrections);
        int[] counts = new int[firstLatent];
        Arrays.stream(terms).filter(term -> !graph.dependsOnLatent(term)).forEach(term -> counts[slots.of(term)]++);
        outerSlots =
                IntStream.range(0, firstLatent).filter(slot -> counts[slot] > 0).toArray();
        outerCounts = Arrays.stream(outerSlots).map(slot -> counts[slot]).toArray();
    }

    /** The nodes of the parameters that the density depends on, ascending. */
    public int[] parameters() {
        return parameters.clone();
    }

    /** The nodes of the latent variables that the density depends on, ascending. */
    public int[] latents() {
        return latents.clone();
    }

    /** The row of each entry of the Hessian's lower triangle. */
    public int[] rows() {
        return entries(0);
    }

    /** The column of each entry of the Hessian's lower triangle. */
    public int[] columns() {
        return entries(1);
    }

    int[] entries(int part) {
        int[] entries = new int[chainRule.entries.length / 3];
        Arrays.setAll(entries, k -> chainRule.entries[3 * k + part]);
        return entries;
    }

    private void batch(List<Element> elements) {
        Map<Integer, Map<Kernel, List<Element>>> levels = new TreeMap<>();
        for (Element element : elements) {
            levels.computeIfAbsent(element.level, level -> new LinkedHashMap<>())
                    .computeIfAbsent(element.kernel, kernel -> new ArrayList<>())
                    .add(element);
        }
        for (Map<Kernel, List<Element>> level : levels.values()) {
            for (List<Element> alike : level.values()) {
                int parts = (alike.size() + Batch.LONGEST - 1) / Batch.LONGEST;
                for (int k = 0; k < parts; k++) {
                    batches.add(
                            new Batch(alike.subList(k * alike.size() / parts, (k + 1) * alike.size() / parts), slots));
                }
            }
        }
    }
}
