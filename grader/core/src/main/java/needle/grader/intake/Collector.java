package needle.grader.intake;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import needle.grader.base.TextDecoder;
import needle.judge.Translated;
import org.apache.commons.io.function.IORunnable;

/** Gathers the sources of one submission, within the limits. */
final class Collector {
    /** A few warnings tell as much as thousands. */
    private static final int MAX_WARNINGS = 5;

    private final String name;
    /** From files whose names say that they are sources or archives. Past a limit, the submission is refused. */
    private final Tally named;
    /** From jars, documents and text files, which seldom hold the work. Past a limit, only they are left out. */
    private final Tally incidental;
    private final List<Translated> warnings = new ArrayList<>();
    private final PassedOver passedOver = new PassedOver();
    private boolean sawCompiled;

    /** Where a walk is: the path of the enclosing archive with a slash, and the number of archives around. */
    private record Place(String prefix, int depth, Tally tally) {
        Place inside(String archive) {
            return new Place(archive + "/", depth + 1, tally);
        }
    }

    Collector(String name) {
        this.name = name;
        this.named = new Tally(name);
        this.incidental = new Tally(name);
    }

    Submission fromTree(FileTree tree) {
        try {
            tree.walk(entry -> take(entry, new Place("", 0, named)));
        } catch (UnreadableSubmission e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw ArchiveException.behind(e).refusal(name);
        }
        return finish();
    }

    /** A lone file may be an archive under any name. Paths start inside it. */
    Submission fromFile(Entry file) {
        Role role = Role.of(file.path());
        if (file.leadsOut() || role == Role.SOURCE || PastedCode.mayBeIn(file.path(), true)) {
            return fromTree(FileTree.of(List.of(file)));
        }
        named.count(file);
        sawCompiled = file.path().endsWith(".class");
        unpack(file, file.path(), new Place("", 1, named));
        return finish();
    }

    private Submission finish() {
        int before = named.sources().size();
        try {
            named.addSourcesOf(incidental);
        } catch (UnreadableSubmission tooMuch) {
            named.keepFirst(before);
            warn(tooMuch.reason());
        }
        passedOver.warnings(named.sources()).forEach(this::warn);
        if (!named.sources().isEmpty()) {
            return new Submission(name, named.sources(), warnings);
        }
        if (!warnings.isEmpty()) {
            throw new UnreadableSubmission(warnings.get(0));
        }
        throw (sawCompiled ? Obstacle.ONLY_COMPILED : Obstacle.NO_SOURCES).refusal(name);
    }

    private void take(Entry entry, Place place) throws IOException {
        place.tally().count(entry);
        List<String> parts = Role.parts(entry.path());
        String path = place.prefix() + String.join("/", parts);
        if (parts.contains("..")) {
            throw Obstacle.CLIMBS_OUT.refusal(path);
        }
        passedOver.see(path, entry.path());
        Role role = Role.of(entry.path());
        if (role == Role.LITTER || entry.isFolder()) {
            return;
        }
        sawCompiled |= role == Role.COMPILED;
        if (entry.leadsOut() && role == Role.SOURCE) {
            throw Obstacle.LINK_LEADS_OUT.refusal(path);
        } else if (entry.leadsOut()) {
            warn(Obstacle.LINK_LEADS_OUT.message(path));
        } else if (role == Role.ARCHIVE) {
            unpack(entry, path, place.inside(path));
        } else if (role == Role.SOURCE || role == Role.MISNAMED) {
            read(entry, path, place, true);
        } else if (!Role.isIgnored(entry.path()) && !path.endsWith(".class")) {
            incidentally(path, () -> read(entry, path, new Place(place.prefix(), place.depth(), incidental), false));
        }
    }

    private void incidentally(String path, IORunnable reading) {
        int before = incidental.sources().size();
        try {
            reading.run();
        } catch (UnreadableSubmission refusal) {
            incidental.keepFirst(before);
            warn(refusal.reason());
        } catch (IOException unreadable) {
            // A picture or a report that cannot be opened is no loss.
            if (PastedCode.mayBeIn(path, false)) {
                warn(ArchiveException.behind(unreadable).message(path));
            }
        }
    }

    private void read(Entry entry, String path, Place place, boolean namedAsSource) throws IOException {
        try (InputStream in = new BufferedInputStream(entry.content().open(), ArchiveFormat.SIGNATURE_BYTES)) {
            in.mark(ArchiveFormat.SIGNATURE_BYTES);
            byte[] firstBytes = in.readNBytes(ArchiveFormat.SIGNATURE_BYTES);
            boolean archive = ArchiveFormat.of(firstBytes).isPresent();
            in.reset();
            if (archive && (namedAsSource || place.depth() < Limits.ARCHIVE_DEPTH)) {
                unpack(entry.rewound(in), path, place.inside(path));
            } else if (namedAsSource && PassedOver.isNotJava(firstBytes)) {
                warn(Obstacle.NOT_SOURCE.message(path));
            } else if (namedAsSource) {
                byte[] bytes = in.readNBytes(Limits.SOURCE_MIB * Limits.MIB + 1);
                if (bytes.length > Limits.SOURCE_MIB * Limits.MIB) {
                    throw Obstacle.SOURCE_TOO_LARGE.refusal(path);
                }
                place.tally().add(path, TextDecoder.decode(bytes), bytes.length);
            } else if (PastedCode.mayBeIn(path, !path.contains("/")) || PastedCode.isNamedLikeAClass(path)) {
                PastedCode.in(path, in).forEach(code -> place.tally().add(path, code, code.length()));
            }
        }
    }

    /** An archive gives all its sources or none: half of one would be graded as if the rest were never written. */
    private void unpack(Entry archive, String path, Place inside) {
        if (inside.depth() > Limits.ARCHIVE_DEPTH) {
            throw Obstacle.TOO_DEEP.refusal(path);
        }
        int namedBefore = named.sources().size();
        int incidentalBefore = incidental.sources().size();
        try (SeekableByteChannel channel = archive.content().openSeekable()) {
            Optional<ArchiveFormat> format = ArchiveFormat.of(channel);
            if (format.isPresent()) {
                format.get().walk(channel, Limits.DIRECTORY_MIB, entry -> take(entry, inside));
            } else if (Role.of(path) == Role.ARCHIVE) {
                throw new ArchiveException(Obstacle.CORRUPT);
            }
        } catch (UnreadableSubmission e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            named.keepFirst(namedBefore);
            incidental.keepFirst(incidentalBefore);
            warn(ArchiveException.behind(e).message(path));
        }
    }

    private void warn(Translated warning) {
        if (warnings.size() < MAX_WARNINGS && !warnings.contains(warning)) {
            warnings.add(warning);
        }
    }
}
