package needle.grader.worker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.Serializable;
import org.apache.commons.lang3.SerializationUtils;

/**
 * One end of the pipes between supervisor and worker. A message is its length, then a serialized record; reading
 * accepts only Needle's own types and plain collections, so a worker gone wrong cannot run code in the supervisor.
 */
public final class Channel<I extends Serializable, O extends Serializable> {
    private static final int MAX_BYTES = 64 << 20;
    private static final ObjectInputFilter PLAIN_DATA = ObjectInputFilter.Config.createFilter(
            "maxdepth=20;maxarray=1000000;needle.**;java.lang.String;java.lang.Enum;java.lang.Object;java.lang.Number;"
            + "java.math.*;java.util.ArrayList;java.util.CollSer;java.util.ImmutableCollections*;!*");

    private final Class<I> incoming;
    private final DataInputStream in;
    private final DataOutputStream out;

    public Channel(Class<I> incoming, InputStream in, OutputStream out) {
        this.incoming = incoming;
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.out = new DataOutputStream(new BufferedOutputStream(out));
    }

    public void send(O message) throws IOException {
        byte[] bytes = SerializationUtils.serialize(message);
        synchronized (out) {
            out.writeInt(bytes.length);
            out.write(bytes);
            out.flush();
        }
    }

    /** Waits for a message; throws when the other end has gone. */
    public I receive() throws IOException {
        int length = in.readInt();
        if (length < 0 || length > MAX_BYTES) {
            throw new IOException("not a message");
        }
        try (ObjectInputStream objects = new ObjectInputStream(new ByteArrayInputStream(in.readNBytes(length)))) {
            objects.setObjectInputFilter(PLAIN_DATA);
            return incoming.cast(objects.readObject());
        } catch (ClassNotFoundException | ClassCastException e) {
            throw new IOException("not a message", e);
        }
    }
}
