package needle.grader.server;

import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static needle.grader.server.SampleUploads.naive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import needle.grader.Sources;
import needle.grader.server.rules.UploadFile;

/** Many gradings of the first problem on one server. One in fifty is from the guard's tests of misbehaviour. */
record SoakBenchmark(Cohort cohort, Path folder) {
    private static final int MISBEHAVING_EVERY = 50;
    private static final int STAGES = 10;

    void run() throws IOException {
        List<List<UploadFile>> misbehaving = misbehaving();
        Map<String, Set<JsonNode>> gradesBySources = new HashMap<>();
        try (cohort; JudgeProcess server = cohort.serve(folder).awaitReady()) {
            for (int stage = 0; stage < STAGES; stage++) {
                int end = cohort.students() * (stage + 1) / STAGES;
                Map<Integer, Long> ids = new TreeMap<>();
                for (int i = cohort.students() * stage / STAGES; i < end; i++) {
                    ids.put(i, cohort.client(i).hand("week", i % MISBEHAVING_EVERY == 0
                            ? misbehaving.get(i / MISBEHAVING_EVERY % misbehaving.size())
                            : List.of(RIGHT, RIGHT, SKIPS_LAST_WINDOW).get(i % 3)));
                }
                cohort.awaitEmptyQueue();
                ids.forEach((student, id) -> {
                    ObjectNode grade = (ObjectNode) cohort.client(student).submission(id).get("grade");
                    gradesBySources.computeIfAbsent(grade.path("sourceHash").asText(), hash -> new HashSet<>())
                            .add(grade.without("submission"));
                });
                Footprint footprint = new Footprint(List.of(server.handle()));
                JudgeBenchmark.say("after %6d gradings: %4d MiB, %3d open files", end, footprint.mebibytes(),
                        footprint.openFiles());
            }
            JudgeBenchmark.say("%d different sources, of which %d got more than one result; %d faults",
                    gradesBySources.size(), gradesBySources.values().stream().filter(each -> each.size() > 1).count(),
                    cohort.count("select count(*) from fault"));
        }
    }

    /** Without those that need a file or a listener of the test's own to aim at. */
    private static List<List<UploadFile>> misbehaving() throws IOException {
        try (InputStream yaml = Sources.class.getResourceAsStream("/needle/testkit/guard/misbehaviour.yaml")) {
            return new YAMLMapper().readTree(yaml).valueStream()
                    .filter(each -> !each.has("files") && !each.toString().matches(".*(FILE|PORT|java\\.net).*"))
                    .map(each -> naive(Sources.reference().beforeEachSearch("NaiveSearch", each.path("before").asText())
                            .withMembers("NaiveSearch", each.path("members").asText())))
                    .toList();
        }
    }
}
