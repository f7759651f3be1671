package sam.core;

import java.nio.file.Path;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.result.ModelOutline;
import sam.core.internal.ServiceCatalogue;

/** Fits assessments with the components that it finds. Immutable, and safe to share between threads. */
public final class Sam {
    private final Catalogue catalogue;
    private final int threads;

    private Sam(Catalogue catalogue, int threads) {
        this.catalogue = catalogue;
        this.threads = threads;
    }

    /** Finds the components on the class path. Fits use all cores. */
    public static Sam create() {
        return new Sam(
                new ServiceCatalogue(Sam.class.getClassLoader()),
                Runtime.getRuntime().availableProcessors());
    }

    /**
     * Finds the components on the class path and in the jars of a folder. Their code is run, so it must be trusted.
     *
     * @throws InputException if the folder is missing, or a jar or a component in it cannot be used
     */
    public static Sam create(Path pluginsFolder) {
        return new Sam(
                new ServiceCatalogue(Sam.class.getClassLoader(), pluginsFolder),
                Runtime.getRuntime().availableProcessors());
    }

    /** Limits the threads of one fit. The results are the same for any number. */
    public Sam withThreads(int threads) {
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1, not " + threads);
        }
        return new Sam(catalogue, threads);
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /**
     * Builds the model without fitting it, which checks the settings against the data.
     *
     * @throws InputException if they do not make a model
     */
    @SuppressWarnings("DoNotCallSuggester")
    public ModelOutline outline(Assessment assessment) {
        throw new UnsupportedOperationException("the likelihood is not built yet");
    }

    /**
     * Fits the model from starts taken from the data. A fit that does not converge is returned too, and says why.
     *
     * @throws InputException if the settings and the data do not make a model
     */
    @SuppressWarnings("DoNotCallSuggester")
    public Fit fit(Assessment assessment) {
        throw new UnsupportedOperationException("the likelihood is not built yet; threads: " + threads);
    }
}
