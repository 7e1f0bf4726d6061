package needle.grader.batch;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import needle.judge.Language;

/**
 * {@code manifest.json}: what a result folder holds. Every result in the folder was graded under these settings.
 *
 * @param upload whether a filled-in worksheet is among the files
 * @param feedback whether the zip of reports for Moodle is among them
 * @param students the whole class, also in a shard
 */
record Manifest(int manifestVersion, Settings settings, Shard shard, boolean upload, boolean feedback,
        List<Student> students) {
    static final int VERSION = 2;

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
            .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .build();

    /**
     * All but the submission that decides a grade.
     *
     * @param assignmentHash covers the seed, so it must stay out of students' folders
     */
    record Settings(String title, Language language, List<String> problems, String assignmentHash, String kitHash,
            int jdk, String isolation) {
    }

    /** For a run that is about to start. Refuses a sheet that has a row for none of the students. */
    static Manifest of(Settings settings, Shard shard, List<Student> students, Optional<UploadRequest> upload) {
        upload.ifPresent(request -> request.sheet().requireRowFor(students.stream().map(Student::owner).toList()));
        return new Manifest(VERSION, settings, shard, upload.isPresent(),
                shard.equals(Shard.WHOLE) && new FeedbackZip(students, upload).hasRecipients(), students);
    }

    /** The students whose results are in this folder. */
    List<Student> own() {
        return students.stream().filter(student -> shard.holds(student.name())).toList();
    }

    String render() throws IOException {
        return JSON.writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
                .writeValueAsString(this) + "\n";
    }

    static Manifest read(Path file) {
        try {
            JsonNode tree = JSON.readTree(TextDecoder.decode(Files.readAllBytes(file)));
            if (tree.path("manifestVersion").asInt() > VERSION) {
                throw new InputException(file + " was written by a newer Needle. Use that one, or another folder.");
            }
            if (tree.path("manifestVersion").asInt() == 1) {
                addWhatVersionOneLacks((ObjectNode) tree);
            }
            Manifest manifest = JSON.treeToValue(tree, Manifest.class);
            if (manifest == null || !manifest.students.stream()
                    .allMatch(student -> student != null && FolderNames.isSafe(student.folder()))) {
                throw new IOException("no manifest, or one that names an unsafe folder");
            }
            return manifest;
        } catch (IOException e) {
            throw new InputException(file + " is unreadable, damaged or not Needle's. Grade into another folder.", e);
        }
    }

    private static void addWhatVersionOneLacks(ObjectNode manifest) {
        manifest.put("feedback", false);
        for (JsonNode student : manifest.path("students")) {
            if (student instanceof ObjectNode fields && student.path("owner") instanceof ObjectNode owner) {
                fields.put("late", false);
                owner.put("group", "").putArray("otherIds");
            }
        }
    }
}
