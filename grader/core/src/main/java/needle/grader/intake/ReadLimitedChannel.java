package needle.grader.intake;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** Stops a library from reading a zip's table of contents that would not fit in memory. */
final class ReadLimitedChannel implements SeekableByteChannel {
    private final SeekableByteChannel channel;
    private long ration;

    ReadLimitedChannel(SeekableByteChannel channel, long ration) {
        this.channel = channel;
        this.ration = ration;
    }

    void endRationing() {
        ration = Long.MAX_VALUE;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        if (ration < 0) {
            throw new ArchiveException(Obstacle.ZIP_DIRECTORY_TOO_LARGE);
        }
        int count = channel.read(target);
        ration -= Math.max(count, 0);
        return count;
    }

    @Override
    public long position() throws IOException {
        return channel.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        channel.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return channel.size();
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
