package needle.grader.protocol;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;

/**
 * One end of the pipes between supervisor and worker. Messages are serialized records; reading accepts only
 * Needle's own types and plain collections, so a worker gone wrong cannot run code in the supervisor.
 *
 * <p>Describing a class costs more than sending its objects, so a run of messages shares one object stream. Each is
 * framed whole, with a mark on the first of a run: one that fails half written never reaches the pipe.
 */
public final class Channel<I extends Serializable, O extends Serializable> {
    private static final int MAX_BYTES = 64 << 20;
    /** An object stream remembers every object that passed through it, so a new one is begun after this much. */
    private static final int RUN_BYTES = 64 << 10;
    private static final ObjectInputFilter PLAIN_DATA = ObjectInputFilter.Config.createFilter(
            "maxdepth=20;maxarray=1000000;needle.**;java.lang.String;java.lang.Enum;java.lang.Object;java.lang.Number;"
            + "java.math.*;java.util.ArrayList;java.util.CollSer;java.util.ImmutableCollections*;!*");

    private final Class<I> incoming;
    private final DataInputStream in;
    private final DataOutputStream out;
    private final ByteArrayOutputStream unsent = new ByteArrayOutputStream();
    private final Frame unread = new Frame();
    private ObjectOutputStream writer;
    private ObjectInputStream reader;
    private int roomInRun;

    public Channel(Class<I> incoming, InputStream in, OutputStream out) {
        this.incoming = incoming;
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.out = new DataOutputStream(new BufferedOutputStream(out));
    }

    public synchronized void send(O message) throws IOException {
        int room = roomInRun;
        roomInRun = 0;
        unsent.reset();
        boolean first = room <= 0;
        if (first) {
            writer = new ObjectOutputStream(unsent);
        }
        writer.writeObject(message);
        writer.flush();
        out.writeBoolean(first);
        out.writeInt(unsent.size());
        unsent.writeTo(out);
        out.flush();
        roomInRun = (first ? RUN_BYTES : room) - unsent.size();
    }

    /** Waits for a message; throws when the other end has gone. */
    public I receive() throws IOException {
        boolean first = in.readBoolean();
        int length = in.readInt();
        if (length < 0 || length > MAX_BYTES || !first && reader == null) {
            throw new IOException("not a message");
        }
        unread.fill(in.readNBytes(length));
        if (first) {
            reader = new ObjectInputStream(unread);
            reader.setObjectInputFilter(PLAIN_DATA);
        }
        try {
            return incoming.cast(reader.readObject());
        } catch (ClassNotFoundException | ClassCastException e) {
            throw new IOException("not a message", e);
        }
    }

    private static final class Frame extends ByteArrayInputStream {
        Frame() {
            super(new byte[0]);
        }

        void fill(byte[] bytes) {
            buf = bytes;
            pos = 0;
            count = bytes.length;
        }
    }
}
