package needle.grader.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidClassException;
import java.io.NotSerializableException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.junit.jupiter.api.Test;

class ChannelTest {
    private final ByteArrayOutputStream pipe = new ByteArrayOutputStream();
    private final Channel<Event, Serializable> sender = new Channel<>(Event.class, InputStream.nullInputStream(), pipe);

    @Test
    void carriesManyMessagesInOrder() throws IOException {
        for (int i = 0; i < 20_000; i++) {
            sender.send(new Event.Compiling("файл " + i));
        }
        Channel<Event, Request> receiver = receiver();
        for (int i = 0; i < 20_000; i++) {
            assertEquals(new Event.Compiling("файл " + i), receiver.receive());
        }
        assertThrows(EOFException.class, receiver::receive);
    }

    @Test
    void aMessageThatFailsHalfWrittenDoesNotSpoilTheNext() throws IOException {
        sender.send(new Event.Compiling("before"));
        assertThrows(NotSerializableException.class,
                () -> sender.send(new ArrayList<>(List.of(new Event.Styling("lost"), new Object()))));
        sender.send(new Event.Styling("after"));
        Channel<Event, Request> receiver = receiver();
        assertEquals(List.of(new Event.Compiling("before"), new Event.Styling("after")),
                List.of(receiver.receive(), receiver.receive()));
    }

    @Test
    void refusesAnyOtherClass() throws IOException {
        sender.send(new PriorityQueue<String>());
        assertThrows(InvalidClassException.class, receiver()::receive);
    }

    private Channel<Event, Request> receiver() {
        return new Channel<>(Event.class, new ByteArrayInputStream(pipe.toByteArray()),
                OutputStream.nullOutputStream());
    }
}
