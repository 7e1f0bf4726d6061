package needle.grader.handout;

import static needle.grader.handout.HomeProject.Compiler.JAVAC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import needle.grader.Graders;
import needle.grader.Program;
import needle.grader.Sources;
import needle.grader.course.Problem;
import needle.grader.score.ProblemGrade;
import needle.judge.Language;
import needle.judge.Verdict;
import needle.testkit.run.Visibility;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a student sees and can do in a handout, apart from the verdicts themselves. */
class HomeRunTest {
    private static final Path JDK = Path.of(System.getProperty("java.home"));
    private static final Problem KMP = Graders.COURSE.problem("kmp").orElseThrow();
    private static final String SUITE = KMP.publicSuites().get(0);

    @TempDir
    private Path folder;

    @Test
    void endsWithTheFailureTheTableStyleAndTheHiddenTests() throws Exception {
        HomeProject home = new HomeProject(folder, Graders.assignment("kmp").withLanguage(Language.RU));
        Sources sources = Sources.reference().withMembers("Kmp", """
                static class Table { Table() { int unused = 0; throw new IllegalStateException("\\033[2J"); } }""")
                .beforeEachSearch("Kmp", "new Table();");
        Files.writeString(home.file("src/main/java/" + KMP.source()), sources.text("Kmp"));
        ProblemGrade grade = Graders.grade(sources, Graders.assignment("kmp").withLanguage(Language.RU))
                .problems().get(0);

        String out = home.test(JDK, List.of(), SUITE, List.of(home.compile(KMP, sources.text("Kmp"), JAVAC))).out();

        long hidden = grade.tests().stream().filter(test -> test.visibility() == Visibility.HIDDEN).count();
        assertEquals(2, grade.style().violations().size());
        List<String> inOrder = new ArrayList<>(List.of(grade.firstFailure().orElseThrow().id() + ": ",
                "new Table (needle/search/Kmp.java:", "  Kmp   " + Verdict.RUNTIME_ERROR.title(Language.RU)));
        grade.style().violations()
                .forEach(each -> inOrder.add(each.file() + ":" + each.line() + "  " + each.message()));
        inOrder.add("при проверке: " + hidden + ".");
        int from = 0;
        for (String part : inOrder) {
            from = out.indexOf(part, from);
            assertTrue(from >= 0, part + " is not in its place in:\n" + out);
        }
        assertFalse(out.contains("<init>") || out.contains("\033"), out);
    }

    @Test
    void namesTheHottestLineOfACallThatIsTooSlow() throws Exception {
        HomeProject home = new HomeProject(folder, Graders.assignment("kmp"));
        Sources slow = Sources.reference().beforeEachSearch("Kmp",
                "for (long spin = (long) text.length() * text.length(); spin > 0; spin--) { }");

        String out = home.test(JDK, List.of(), SUITE, List.of(home.compile(KMP, slow.text("Kmp"), JAVAC))).out();

        assertTrue(out.contains("Hottest line: needle/search/Kmp.java:" + slow.lineOf("Kmp", "spin") + ", with"), out);
    }

    @Test
    void aStudentsOwnTestRunsUnmeteredEvenInAPublicClass() throws Exception {
        HomeProject home = new HomeProject(folder, Graders.assignment("kmp"));
        Path suite = home.file("src/test/java/" + SUITE.replace('.', '/') + ".java");
        Files.writeString(suite, Files.readString(suite).replaceFirst("}\\s*$", """
                @Test @Tag("answers") void mine() {
                    org.junit.jupiter.api.Assertions.assertEquals(7, Kmp.indexOf("ab", "b"));
                }
                }"""));
        Files.writeString(home.file("src/test/resources/junit-platform.properties"), "a=b");
        home.compileTests();
        Path library = home.compile(KMP, Sources.reference()
                .beforeEachSearch("Kmp", "return List.of(text.toString().indexOf(pattern));").text("Kmp"), JAVAC);

        Program.Result run = home.test(JDK, List.of(), SUITE, List.of(library));

        assertTrue(HomeProject.verdicts(run, library).get("mine").endsWith("expected: <7> but was: <1>"), run.out());
        assertTrue(run.out().matches("(?s).*Kmp +forbidden call .*Your own tests +failing +0 of 1.*"), run.out());
    }

    @Test
    void aDebuggerStopsInTheMeteredCodeAndSeesItsVariables() throws Exception {
        HomeProject home = new HomeProject(folder, Graders.assignment("kmp"));
        Path compiled = home.compile(KMP, Sources.reference().text("Kmp"), JAVAC);
        ListeningConnector connector = Bootstrap.virtualMachineManager().listeningConnectors().stream()
                .filter(each -> each.transport().name().equals("dt_socket")).findFirst().orElseThrow();
        Map<String, Connector.Argument> settings = connector.defaultArguments();
        settings.get("localAddress").setValue("127.0.0.1");
        String port = StringUtils.substringAfterLast(connector.startListening(settings), ':');
        try {
            FutureTask<String> debugger = new FutureTask<>(() -> patternAtBreakpoint(connector.accept(settings)));
            new Thread(debugger).start();

            Program.Result run = home.test(JDK, List.of("-agentlib:jdwp=transport=dt_socket,address=127.0.0.1:" + port),
                    SUITE, List.of(compiled));

            assertTrue(debugger.get().matches("\"\\w+\""), debugger.get());
            assertEquals(Set.of("accepted"), Set.copyOf(HomeProject.verdicts(run, compiled).values()));
        } finally {
            connector.stopListening(settings);
        }
    }

    private static String patternAtBreakpoint(VirtualMachine jvm) throws Exception {
        ClassPrepareRequest loading = jvm.eventRequestManager().createClassPrepareRequest();
        loading.addClassFilter(KMP.spec().className());
        loading.enable();
        while (true) {
            EventSet events = jvm.eventQueue().remove();
            for (var event : events) {
                if (event instanceof ClassPrepareEvent loaded) {
                    var lines = loaded.referenceType().methodsByName("next").get(0).allLineLocations();
                    jvm.eventRequestManager().createBreakpointRequest(lines.get(lines.size() - 1)).enable();
                } else if (event instanceof BreakpointEvent stop) {
                    var frame = stop.thread().frame(0);
                    String pattern = frame.getValue(frame.visibleVariableByName("pattern")).toString();
                    jvm.dispose();
                    return pattern;
                }
            }
            events.resume();
        }
    }
}
