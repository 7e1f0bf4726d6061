package needle.grader.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import needle.grader.base.SourceMentions;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.judge.Language;
import needle.judge.Texts;
import needle.testkit.base.Names;
import org.apache.commons.lang3.Strings;
import needle.testkit.run.Visibility;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;

/** Makes the students' project: stubs in place of the reference, and the tests without the hidden ones. */
record TemplateWriter(Project project, CompiledProject compiled, Kit kit) {
    static final Texts TEXTS = new Texts(TemplateWriter.class);

    void write(List<Problem> problems, List<String> given) throws IOException {
        writeStubs(given.stream().map(compiled::sourceOf).toList());
        writeTests(problems);
        Path ours = Kit.installed().template();
        for (String path : List.of(".gitignore", ".mvn/jvm.config")) {
            Conversion.write(kit.template().resolve(path), Project.text(ours.resolve(path)));
        }
        Conversion.write(kit.template().resolve("pom.xml"), pom(Project.text(ours.resolve("pom.xml"))));
        for (Language language : Language.values()) {
            Conversion.write(kit.guide(language), IOUtils.resourceToString(
                    "/needle/grader/project/guide." + language + ".md", StandardCharsets.UTF_8));
        }
    }

    /** Test classes that have tests of their own, and that no problem runs. */
    List<String> unassignedSuites(List<Problem> problems) {
        return compiled.testClasses().stream()
                .filter(name -> problems.stream().noneMatch(problem -> problem.publicSuites().contains(name)))
                .filter(name -> Project.text(project.testSources().resolve(compiled.sourceOf(name)))
                        .matches("(?s)(?!.*\\b(abstract\\s+class|interface)\\s+" + Names.simple(name) + "\\b)"
                                + ".*@(\\w*Test|TestFactory)\\b.*"))
                .filter(name -> compiled.sourceOf(name).endsWith(Names.simple(name) + ".java")).toList();
    }

    /** A file under the project's {@code template} folder stands in for the stub that would be made. */
    private void writeStubs(List<String> givenSources) throws IOException {
        Map<String, String> stubs = StubWriter.stubsOf(JavaSources.analysed(project.mainSources()));
        for (String path : stubs.keySet()) {
            Path own = project.home().resolve("template").resolve(path);
            Conversion.write(kit.templateSources().resolve(path),
                    givenSources.contains(path) ? Project.text(project.mainSources().resolve(path))
                            : Files.exists(own) ? Project.text(own) : stubs.get(path));
        }
    }

    /** A helper or a resource is handed out only if a public test leads to it: it may hold hidden inputs. */
    private void writeTests(List<Problem> problems) throws IOException {
        Map<String, String> sources = new PublicTestSources(problems.stream().flatMap(each -> each.tests().stream())
                .toList()).of(JavaSources.parsed(project.testSources()));
        List<String> suites = problems.stream().flatMap(problem -> problem.publicSuites().stream().filter(suite ->
                problem.tests().stream().anyMatch(test -> test.visibility() == Visibility.PUBLIC
                        && test.id().split("[#$]")[0].equals(Names.simple(suite))))).map(compiled::sourceOf).toList();
        StringBuilder handedOut = new StringBuilder();
        for (String path : SourceMentions.closure(suites, sources)) {
            Conversion.write(kit.template().resolve("src/test/java").resolve(path), sources.get(path));
            handedOut.append(sources.get(path));
        }
        Path resources = project.home().resolve("src/test/resources");
        for (String path : Project.filesUnder(resources, each -> Pattern.compile(
                "[\"/]" + Pattern.quote(FilenameUtils.getName(each)) + "\"").matcher(handedOut).find())) {
            FileUtils.copyFile(resources.resolve(path).toFile(),
                    kit.template().resolve("src/test/resources").resolve(path).toFile());
        }
    }

    /** Our own template's pom with the project's libraries. Its test classes may have any names. */
    private String pom(String ours) {
        String libraries = compiled.dependencies().stream().map(each -> """
                    <dependency>
                      <groupId>%s</groupId> <artifactId>%s</artifactId> <version>%s</version>
                      <scope>test</scope>
                    </dependency>
                """.formatted(each.groupId(), each.artifactId(), each.version())).collect(Collectors.joining());
        return Strings.CS.replaceOnce(ours, "  </dependencies>", libraries + "  </dependencies>")
                .replaceFirst("<artifactId>.*</artifactId>", "<artifactId>assignment</artifactId>")
                .replaceFirst(" *<name>.*</name>\n", "")
                .replace("</argLine>", "</argLine>\n          <includes> <include>**/*.java</include> </includes>");
    }
}
