package sam.cli;

/** What the program tells the shell. */
final class ExitStatus {
    static final int SUCCESS = 0;
    static final int FAILURE = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;

    private ExitStatus() {}
}
