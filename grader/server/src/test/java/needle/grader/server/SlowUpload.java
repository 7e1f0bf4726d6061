package needle.grader.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import needle.grader.server.rules.UploadFile;

/** An upload through the API of which only the first half has been sent. */
public final class SlowUpload implements AutoCloseable {
    private final Socket socket;
    private final byte[] body;
    private int sent;

    public SlowUpload(Socket socket, String path, String token, UploadFile file) throws IOException {
        this.socket = socket;
        socket.setSoTimeout((int) Await.PATIENCE.toMillis());
        body = ("--part\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + file.name() + "\"\r\n\r\n"
                + new String(file.content(), UTF_8) + "\r\n--part--\r\n").getBytes(UTF_8);
        socket.getOutputStream().write(("POST " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer "
                + token + "\r\nContent-Type: multipart/form-data; boundary=part\r\nContent-Length: " + body.length
                + "\r\n\r\n").getBytes(UTF_8));
        sendUpTo(0.5);
    }

    /** Straight to the judge on this port of loopback. */
    public static SlowUpload to(int port, String assignment, String token, UploadFile file) throws IOException {
        return new SlowUpload(new Socket(InetAddress.getLoopbackAddress(), port),
                "/api/v1/assignments/" + assignment + "/submissions", token, file);
    }

    public void sendUpTo(double share) throws IOException {
        int end = (int) (body.length * share);
        socket.getOutputStream().write(body, sent, end - sent);
        socket.getOutputStream().flush();
        sent = end;
    }

    /** Sends the rest, and returns the answer's status. */
    public int finish() throws IOException {
        sendUpTo(1);
        return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
