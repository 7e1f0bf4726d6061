package needle.grader.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import needle.testkit.base.SourceFile;

/** Sources gathered so far, and how much of the limits has gone into finding them. */
final class Tally {
    private final String name;
    private final List<SourceFile> sources = new ArrayList<>();
    private final List<Integer> sizes = new ArrayList<>();
    private int files;
    private long unpackedBytes;

    Tally(String name) {
        this.name = name;
    }

    List<SourceFile> sources() {
        return sources;
    }

    void count(Entry entry) {
        if (++files > Limits.FILES) {
            throw Obstacle.TOO_MANY_FILES.refusal(name);
        }
        if (entry.unpackedSize() > (long) Limits.UNPACKED_MIB * Limits.MIB - unpackedBytes) {
            throw Obstacle.TOO_LARGE_UNPACKED.refusal(name);
        }
        unpackedBytes += Math.max(entry.unpackedSize(), 0);
    }

    void add(String path, String text, int bytes) {
        if (sizes.stream().mapToLong(size -> size).sum() + bytes > Limits.ALL_SOURCES_MIB * Limits.MIB) {
            throw Obstacle.SOURCES_TOO_LARGE.refusal(name);
        }
        if (sources.size() == Limits.SOURCES) {
            throw Obstacle.TOO_MANY_SOURCES.refusal(name);
        }
        sources.add(new SourceFile(unused(path), text));
        sizes.add(bytes);
    }

    void addSourcesOf(Tally other) {
        for (int i = 0; i < other.sources.size(); i++) {
            add(other.sources.get(i).path(), other.sources.get(i).text(), other.sizes.get(i));
        }
    }

    /** Forgets the later sources, but not the work of finding them. */
    void keepFirst(int count) {
        sources.subList(count, sources.size()).clear();
        sizes.subList(count, sizes.size()).clear();
    }

    /** An archive may hold one path twice, and a page may hold several sources. */
    private String unused(String path) {
        Set<String> taken = sources.stream().map(SourceFile::path).collect(Collectors.toSet());
        int ending = path.lastIndexOf('.') > path.lastIndexOf('/') ? path.lastIndexOf('.') : path.length();
        String candidate = path;
        for (int copy = 2; taken.contains(candidate); copy++) {
            candidate = path.substring(0, ending) + " (" + copy + ")" + path.substring(ending);
        }
        return candidate;
    }
}
