package needle.grader.intake;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** Stops a library from reading an archive's table of contents that would not fit in memory. */
final class ReadLimitedChannel implements SeekableByteChannel {
    private final SeekableByteChannel channel;
    private long remaining;

    ReadLimitedChannel(SeekableByteChannel channel, long remaining) {
        this.channel = channel;
        this.remaining = remaining;
    }

    void liftLimit() {
        remaining = Long.MAX_VALUE;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        if (remaining < 0) {
            throw new ArchiveException(Obstacle.DIRECTORY_TOO_LARGE);
        }
        int count = channel.read(target);
        remaining -= Math.max(count, 0);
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
