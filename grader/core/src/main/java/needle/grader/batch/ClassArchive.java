package needle.grader.batch;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import needle.grader.intake.Entry;
import needle.grader.intake.Zip;
import org.apache.commons.io.IOUtils;

/** An archive that holds many students' work, opened as a folder. It can be read until it is closed. */
record ClassArchive(Node.Directory folder, SeekableByteChannel channel) implements AutoCloseable {
    static ClassArchive open(Node.File file, int directoryMib) throws IOException {
        SeekableByteChannel channel = file.entry().content().openSeekable();
        try {
            List<Entry> entries = new ArrayList<>();
            new Zip(channel, directoryMib).walk(entries::add);
            return new ClassArchive(new Node.Zipped(file.stem(), 0, entries), channel);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(channel);
    }
}
