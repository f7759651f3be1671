package sam.io.internal.rdata;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Big-endian numbers from a stream, of which only so many bytes are read. */
final class XdrInput {
    /** Something in the file that cannot be read. The message is for the user. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String cause) {
            super(cause);
        }

        static Refusal damaged(String sign) {
            return new Refusal("this R file is damaged: " + sign);
        }
    }

    private static final int MOST_GIGABYTES = 2;
    private static final long MOST_BYTES = (long) MOST_GIGABYTES << 30;

    private final InputStream in;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
    private long taken;

    XdrInput(InputStream in) {
        this.in = in;
    }

    int integer() throws IOException {
        need(Integer.BYTES);
        return buffer.getInt();
    }

    double real() throws IOException {
        need(Double.BYTES);
        return buffer.getDouble();
    }

    byte[] bytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            need(1);
            bytes[i] = buffer.get();
        }
        return bytes;
    }

    void skip(long count) throws IOException {
        expect(count);
        for (long left = count; left > 0; ) {
            need(1);
            int step = (int) Math.min(left, buffer.remaining());
            buffer.position(buffer.position() + step);
            left -= step;
        }
    }

    /** Refuses so many more bytes before they are read. */
    void expect(long count) throws Refusal {
        if (count > MOST_BYTES - taken) {
            throw new Refusal("this R file is damaged, or expands to more than the limit of " + MOST_GIGABYTES
                    + " GB. Save the one fit alone, with saveRDS");
        }
    }

    /** Reads to the end, where a compressed stream has its checksum. */
    void finish() throws IOException {
        for (int read = 0; read >= 0; read = in.read(buffer.array())) {
            expect(read);
            taken += read;
        }
    }

    private void need(int count) throws IOException {
        while (buffer.remaining() < count) {
            buffer.compact();
            int read = in.read(buffer.array(), buffer.position(), buffer.remaining());
            if (read < 0) {
                throw new EOFException();
            }
            expect(read);
            taken += read;
            buffer.position(buffer.position() + read).flip();
        }
    }
}
