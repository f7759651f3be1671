package sam.diagnostics;

/** A {@link Cluster} could not run its jobs, through no fault of theirs. Its message is for the user. */
public final class ClusterException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ClusterException(String message, Throwable cause) {
        super(message, cause);
    }
}
