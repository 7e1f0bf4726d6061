package needle.grader.intake;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import needle.grader.base.TextDecoder;
import needle.judge.Translated;
import needle.testkit.base.GraderFault;
import needle.testkit.base.SourceFile;

/** Gathers the sources of one submission, within the limits. */
final class Collector {
    private final String name;
    private final List<SourceFile> sources = new ArrayList<>();
    private final List<Translated> warnings = new ArrayList<>();
    private boolean sawCompiled;
    private int files;
    private long sourceBytes;
    private long unpackedBytes;

    Collector(String name) {
        this.name = name;
    }

    Submission fromTree(FileTree tree) {
        try {
            tree.walk(entry -> take(entry, "", 0));
        } catch (UnreadableSubmission | GraderFault e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw refusal(ArchiveException.behind(e), name);
        }
        return finish();
    }

    /** A lone file that is not a source may be an archive under any name. Paths start inside it. */
    Submission fromFile(Entry file) {
        Role role = Role.of(file.path());
        if (file.leadsOut() || role == Role.SOURCE || role == Role.MISNAMED) {
            return fromTree(FileTree.of(List.of(file)));
        }
        count(file);
        sawCompiled = file.path().endsWith(".class");
        unpack(file, file.path(), "", 1);
        return finish();
    }

    private Submission finish() {
        if (!sources.isEmpty()) {
            return new Submission(name, sources, warnings);
        }
        if (!warnings.isEmpty()) {
            throw new UnreadableSubmission(warnings.get(0));
        }
        throw refusal(sawCompiled ? Obstacle.ONLY_COMPILED : Obstacle.NO_SOURCES, name);
    }

    private void take(Entry entry, String prefix, int depth) throws IOException {
        count(entry);
        List<String> parts = Role.parts(entry.path());
        String path = prefix + String.join("/", parts);
        if (parts.contains("..")) {
            throw refusal(Obstacle.CLIMBS_OUT, path);
        }
        Role role = Role.of(entry.path());
        if (role == Role.LITTER || entry.isFolder()) {
            return;
        }
        if (entry.leadsOut() && role == Role.SOURCE) {
            throw refusal(Obstacle.LINK_LEADS_OUT, path);
        } else if (entry.leadsOut()) {
            warn(Obstacle.LINK_LEADS_OUT, path);
        } else if (role == Role.SOURCE) {
            add(path, entry);
        } else if (role == Role.MISNAMED) {
            warn(Obstacle.MISNAMED, path);
        } else if (role == Role.ARCHIVE) {
            unpack(entry, path, path + "/", depth + 1);
        }
        sawCompiled |= role == Role.COMPILED;
    }

    private void count(Entry entry) {
        if (++files > Limits.FILES) {
            throw refusal(Obstacle.TOO_MANY_FILES, name);
        }
        if (entry.unpackedSize() > (long) Limits.UNPACKED_MIB * Limits.MIB - unpackedBytes) {
            throw refusal(Obstacle.TOO_LARGE_UNPACKED, name);
        }
        unpackedBytes += Math.max(entry.unpackedSize(), 0);
    }

    private void add(String path, Entry entry) throws IOException {
        byte[] bytes;
        try (InputStream in = entry.content().open()) {
            bytes = in.readNBytes(Limits.SOURCE_MIB * Limits.MIB + 1);
        }
        sourceBytes += bytes.length;
        if (bytes.length > Limits.SOURCE_MIB * Limits.MIB) {
            throw refusal(Obstacle.SOURCE_TOO_LARGE, path);
        }
        if (sourceBytes > Limits.ALL_SOURCES_MIB * Limits.MIB) {
            throw refusal(Obstacle.SOURCES_TOO_LARGE, name);
        }
        if (sources.size() == Limits.SOURCES) {
            throw refusal(Obstacle.TOO_MANY_SOURCES, name);
        }
        sources.add(new SourceFile(unused(path), TextDecoder.decode(bytes)));
    }

    /** An archive may hold one path twice. */
    private String unused(String path) {
        List<String> taken = sources.stream().map(SourceFile::path).toList();
        String candidate = path;
        for (int copy = 2; taken.contains(candidate); copy++) {
            candidate = path.substring(0, path.lastIndexOf('.')) + " (" + copy + ").java";
        }
        return candidate;
    }

    /** An archive gives all its sources or none: half of one would be graded as if the rest were never written. */
    private void unpack(Entry archive, String path, String prefix, int depth) {
        if (depth > Limits.ARCHIVE_DEPTH) {
            throw refusal(Obstacle.TOO_DEEP, path);
        }
        int before = sources.size();
        try (SeekableByteChannel channel = archive.content().openSeekable()) {
            open(channel, path).walk(entry -> take(entry, prefix, depth));
        } catch (UnreadableSubmission | GraderFault e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            sources.subList(before, sources.size()).clear();
            warn(ArchiveException.behind(e), path);
        }
    }

    private static FileTree open(SeekableByteChannel channel, String path) throws IOException {
        return switch (ArchiveFormat.of(channel)) {
            case ZIP -> new Zip(channel, Limits.ZIP_DIRECTORY_MIB);
            case TAR -> new Tar(new BufferedInputStream(Channels.newInputStream(channel)));
            case TAR_GZ -> new Tar(new GZIPInputStream(Channels.newInputStream(channel), 8192));
            case UNSUPPORTED -> throw new ArchiveException(Obstacle.UNSUPPORTED);
            case NONE -> {
                if (Role.of(path) == Role.ARCHIVE) {
                    throw new ArchiveException(Obstacle.CORRUPT);
                }
                yield FileTree.of(List.of());
            }
        };
    }

    /** What stands next to good sources costs nothing. A few warnings tell as much as thousands. */
    private void warn(Obstacle obstacle, String path) {
        if (warnings.size() < 5) {
            warnings.add(obstacle.message(path));
        }
    }

    private UnreadableSubmission refusal(Obstacle obstacle, String path) {
        return new UnreadableSubmission(obstacle.message(path));
    }
}
