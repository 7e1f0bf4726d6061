package needle.grader.pack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import needle.grader.Program;
import needle.grader.Tools;
import needle.grader.course.Kit;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the recipes' own commands. Each job gets a fresh folder, and only its declared artifacts pass to the next. */
@DisabledOnOs(OS.WINDOWS)
class RecipesIT {
    private static final Kit KIT = Kit.installed();

    private static Path launcher;
    private static String stubs;
    private static String right;

    @TempDir
    Path artifacts;

    @TempDir
    Path jobs;

    @BeforeAll
    static void submit(@TempDir Path remotes) throws Exception {
        Tools.require("bash");
        launcher = BuiltZip.unpackInto(remotes).resolve("bin/needle");
        stubs = Repositories.of(KIT.templateSources(), remotes.resolve("stubs"));
        right = Repositories.of(KIT.referenceSources(), remotes.resolve("right"));
    }

    @Test
    void githubGradesOneSubmission() throws Exception {
        String log = runGithub(recipe("github/grade-one.yml").at("/jobs/grade"), Map.of());
        assertTrue(log.startsWith("::error file=submission/needle/search/NaiveSearch.java,line="), log);
        assertTrue(Files.readString(jobs.resolve("summary.md")).contains("0 / 10"));
        assertTrue(Files.exists(artifacts.resolve("results/report.html")));
    }

    @Test
    void githubGradesAClass() throws Exception {
        JsonNode recipe = recipe("github/grade-class.yml").get("jobs");
        runGithub(recipe.get("collect"), Map.of("${{ secrets.STUDENTS_TOKEN }}", "unused"));
        JsonNode shards = recipe.at("/grade/strategy/matrix/shard");
        for (JsonNode shard : shards) {
            runGithub(recipe.get("grade"),
                    Map.of("${{ matrix.shard }}", shard.asText(), "${{ strategy.job-total }}", shards.size()));
        }
        runGithub(recipe.get("merge"), Map.of());
        assertEquals("${{ !cancelled() }}", recipe.at("/merge/steps").findValue("if").asText());
        assertWholeClassGraded();
    }

    @Test
    void gitlabGradesOneSubmission() throws Exception {
        List<JsonNode> documents = documents("gitlab/grade-one.yml");
        assertTrue(right.matches(documents.get(0).at("/spec/inputs/repository/regex").asText()));
        JsonNode job = documents.get(1).get("grade");
        runGitlab(job, Map.of("STUDENT_REPOSITORY", documents.get(1).at("/variables/STUDENT_REPOSITORY").asText()
                .replace("$[[ inputs.repository ]]", right)));
        String junit = Files.readString(artifacts.resolve(job.at("/artifacts/reports/junit").asText()));
        assertTrue(junit.contains("<testcase classname=\"naive."));
        assertFalse(junit.contains("<failure") || junit.contains("<error"), junit);
    }

    @Test
    void gitlabGradesAClass() throws Exception {
        JsonNode recipe = recipe("gitlab/grade-class.yml");
        runGitlab(recipe.get("collect"), Map.of());
        int total = recipe.at("/grade/parallel").asInt();
        for (int index = 1; index <= total; index++) {
            runGitlab(recipe.get("grade"), Map.of("CI_NODE_INDEX", index, "CI_NODE_TOTAL", total));
        }
        runGitlab(recipe.get("merge"), Map.of());
        assertEquals("always", recipe.at("/merge/artifacts/when").asText());
        assertWholeClassGraded();
    }

    private void assertWholeClassGraded() throws IOException {
        JsonNode scores = new ObjectMapper().readTree(artifacts.resolve("results/scores.json").toFile());
        assertEquals(List.of("all stubs 0", "no repository none", "全部正确 10"), scores.get("submissions").valueStream()
                .map(each -> each.get("submission").asText() + " " + each.path("score").asText("none")).toList());
    }

    /** Stands in for the actions, and leaves out only what installs packages. Returns what was printed. */
    private String runGithub(JsonNode job, Map<String, Object> expressions) throws Exception {
        Path workspace = checkOut();
        StringBuilder log = new StringBuilder();
        for (JsonNode step : job.get("steps")) {
            String action = step.path("uses").asText();
            JsonNode with = step.path("with");
            if (action.startsWith("actions/checkout@") && with.has("repository")) {
                Program.in(workspace).run("git", "clone", "--quiet", stubs, with.get("path").asText()).succeeded();
            } else if (action.startsWith("actions/upload-artifact@")) {
                copy(workspace, with.get("path").asText(), artifacts);
            } else if (action.startsWith("actions/download-artifact@")) {
                copy(artifacts, with.path(with.has("name") ? "name" : "pattern").asText() + ".tar", workspace);
            } else if (step.has("run") && !step.get("run").asText().startsWith("sudo apt-get")) {
                Program shell = Program.in(workspace).with("GITHUB_WORKSPACE", workspace)
                        .with("GITHUB_STEP_SUMMARY", jobs.resolve("summary.md"));
                step.path("env").forEachEntry((name, value) -> shell.with(name, expressions.get(value.asText())));
                log.append(shell.run("bash", "-ec", step.get("run").asText()).succeeded().out());
            }
        }
        return log.toString();
    }

    private void runGitlab(JsonNode job, Map<String, Object> variables) throws Exception {
        Path workspace = checkOut();
        copy(artifacts, "*", workspace);
        Program shell = Program.in(workspace);
        variables.forEach(shell::with);
        String script = job.get("script").valueStream().map(JsonNode::asText).collect(Collectors.joining("\n"));
        shell.run("bash", "-o", "pipefail", "-ec", script).succeeded();
        for (JsonNode path : job.at("/artifacts/paths")) {
            copy(workspace, path.asText(), artifacts);
        }
    }

    /** The instructor's repository, already built. Each shard exits as after a judge error, which must stop nothing. */
    private Path checkOut() throws IOException {
        Path workspace = Files.createTempDirectory(jobs, "job");
        Files.writeString(workspace.resolve("needle"), """
                #!/bin/sh -e
                '%s' "$@"
                [ "$1" != batch ] || exit 3
                """.formatted(launcher)).toFile().setExecutable(true);
        copy(KIT.home(), "recipes", workspace);
        Files.writeString(workspace.resolve("assignment.yaml"), "problems: [naive]\n");
        Files.writeString(workspace.resolve("roster.txt"),
                stubs + " all stubs\n" + right + " 全部正确\n" + right + "-gone no repository\n");
        return workspace;
    }

    private static void copy(Path from, String glob, Path to) throws IOException {
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(from, glob)) {
            for (Path path : paths) {
                PathUtils.copyDirectory(path, to.resolve(path.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static JsonNode recipe(String name) throws IOException {
        return documents(name).get(0);
    }

    private static List<JsonNode> documents(String name) throws IOException {
        return new YAMLMapper().readerFor(JsonNode.class)
                .<JsonNode>readValues(KIT.home().resolve("recipes").resolve(name).toFile()).readAll();
    }
}
