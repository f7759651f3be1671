package sam.spark.internal.host;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;

/** Tries the masters of a standalone cluster, since Spark itself takes a minute to give up, and does not say why. */
final class Masters {
    private static final String STANDALONE = "spark://";
    private static final int PATIENCE_MILLISECONDS = 10_000;

    private Masters() {}

    /** Passes if any of the masters in {@code spark://host:port,host:port} takes a connection, or if it is of another kind. */
    static void requireOne(String url) throws IOException {
        if (!url.startsWith(STANDALONE)) {
            return;
        }
        List<String> causes = new ArrayList<>();
        for (String master : url.substring(STANDALONE.length()).split(",", -1)) {
            try (Socket socket = new Socket()) {
                socket.connect(address(master), PATIENCE_MILLISECONDS);
                return;
            } catch (UnknownHostException e) {
                causes.add("the host is unknown");
            } catch (IOException e) {
                causes.add(String.valueOf(e.getMessage()));
            }
        }
        throw new IOException("the master " + url + " cannot be reached (" + String.join("; ", causes) + ")");
    }

    private static InetSocketAddress address(String master) throws IOException {
        try {
            URI uri = new URI(STANDALONE + master);
            return new InetSocketAddress(uri.getHost(), uri.getPort());
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException("'" + master + "' is not a host and a port, as in host:7077", e);
        }
    }
}
