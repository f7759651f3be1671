package sam.api;

/** A mistake in the data or the settings. Its message is for the user, and says where the mistake is. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A mistake at a place such as {@code "model.yaml, line 7"}, which is empty if it is not known. */
    public static InputException at(String place, String cause) {
        return new InputException(place.isEmpty() ? cause : place + ": " + cause);
    }
}
