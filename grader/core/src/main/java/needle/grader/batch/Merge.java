package needle.grader.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import org.apache.commons.lang3.StringUtils;

/** The shards of one class, checked to be all there, each once, and graded alike. */
public final class Merge {
    private record Part(ResultFolder folder, Manifest manifest) {
    }

    private final Map<Integer, Part> parts = new TreeMap<>();
    private final Manifest first;

    public Merge(List<Path> folders) {
        List<Part> given = folders.stream().map(ResultFolder::new).map(folder -> new Part(folder, folder.manifest()
                .orElseThrow(() -> new InputException(folder.path() + " is not the result of 'needle batch': it has no "
                        + ResultFolder.MANIFEST + ".")))).toList();
        first = given.get(0).manifest();
        for (Part part : given) {
            requireAlike(given.get(0), part);
            Part twin = parts.put(part.manifest().shard().index(), part);
            if (twin != null) {
                throw new InputException("Shard " + part.manifest().shard() + " is given twice: "
                        + twin.folder().path() + " and " + part.folder().path() + ".");
            }
        }
        List<String> missing = IntStream.rangeClosed(1, first.shard().count()).filter(i -> !parts.containsKey(i))
                .mapToObj(i -> new Shard(i, first.shard().count()).toString()).toList();
        if (!missing.isEmpty()) {
            throw new InputException("Missing shards: " + StringUtils.abbreviate(String.join(", ", missing), 200)
                    + ". Give the folders of all " + first.shard().count() + ".");
        }
        parts.values().forEach(part -> part.manifest().own().forEach(part.folder()::requireGrade));
    }

    public String title() {
        return first.settings().title();
    }

    public BatchSummary writeTo(Path out, Optional<UploadRequest> upload) {
        Manifest whole = Manifest.of(first.settings(), Shard.WHOLE, first.students(), upload);
        for (Part part : parts.values()) {
            if (ResultFolder.isSame(part.folder().path(), out)) {
                throw new InputException(out + " is one of the folders to merge. Give --out another.");
            }
        }
        try (ResultWriter results = new ResultWriter(new ResultFolder(out), whole)) {
            results.begin();
            for (Part part : parts.values()) {
                part.manifest().own().forEach(student -> results.store(student, part.folder().requireGrade(student)));
            }
            return new ClassFiles(whole, results).write(out, upload, List.of());
        }
    }

    private static void requireAlike(Part one, Part other) {
        requireSame(one, other, "the number of shards", manifest -> manifest.shard().count());
        requireSame(one, other, "the JDK", manifest -> manifest.settings().jdk());
        requireSame(one, other, "the isolation", manifest -> manifest.settings().isolation());
        requireSame(one, other, "the kit", manifest -> manifest.settings().kitHash().substring(0, 12));
        if (!one.manifest().settings().equals(other.manifest().settings())) {
            throw mismatch(one, other, "the assignment: its file, or --problem, --lang or --feedback");
        }
        List<Student> these = one.manifest().students();
        List<Student> those = other.manifest().students();
        if (!these.equals(those)) {
            String example = Stream.concat(these.stream().filter(each -> !those.contains(each)),
                    those.stream().filter(each -> !these.contains(each))).map(Student::name).findFirst().orElse("");
            throw mismatch(one, other, "the download, as with the submission " + example);
        }
    }

    private static void requireSame(Part one, Part other, String what, Function<Manifest, Object> aspect) {
        Object here = aspect.apply(one.manifest());
        Object there = aspect.apply(other.manifest());
        if (!here.equals(there)) {
            throw mismatch(one, other, what + " (" + here + " and " + there + ")");
        }
    }

    private static InputException mismatch(Part one, Part other, String what) {
        return new InputException(one.folder().path() + " and " + other.folder().path() + " differ in " + what
                + ". Run every shard again in the same way; results that still hold are kept.");
    }
}
