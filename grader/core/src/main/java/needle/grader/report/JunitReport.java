package needle.grader.report;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.grader.score.TestGrade;
import needle.testkit.base.GraderFault;
import needle.testkit.base.Printable;

/**
 * JUnit XML as GitLab reads it: a suite for each problem. GitLab shows only a failure's text, so its message is
 * repeated there, and it tells cases apart by their names, so these are ids rather than translated titles.
 */
public final class JunitReport {
    private static final String FAILURE = "failure";
    private static final String ERROR = "error";
    private static final String SKIPPED = "skipped";

    private record Suite(String name, List<Case> cases) {
    }

    /** The fault is null if the case passed. */
    private record Case(String className, String name, Fault fault) {
    }

    private record Fault(String element, String type, String message, String details) {
    }

    private JunitReport() {
    }

    public static String render(Grade grade) {
        Phrases words = new Phrases(grade.language());
        List<Suite> suites = new ArrayList<>();
        if (grade.status() == Grade.Status.GRADED) {
            words.notes(grade).ifPresent(notes ->
                    suites.add(whole(new Fault(SKIPPED, "notes", notes.lines().findFirst().orElseThrow(), notes))));
            grade.problems().forEach(problem -> suites.add(suite(problem, words)));
        } else {
            suites.add(whole(
                    new Fault(ERROR, grade.status().toString(), words.status(grade.status()), grade.reason())));
        }
        StringWriter text = new StringWriter();
        try {
            write(grade.submission(), suites, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text));
        } catch (XMLStreamException e) {
            throw new GraderFault("The JUnit report cannot be written.", e);
        }
        return text + "\n";
    }

    /** For what concerns the submission rather than one problem. */
    private static Suite whole(Fault fault) {
        return new Suite("needle", List.of(new Case("needle", "submission", fault)));
    }

    private static Suite suite(ProblemGrade problem, Phrases words) {
        FailureText explanation = new FailureText(words);
        List<Case> cases = new ArrayList<>();
        for (ProblemGrade.GroupGrade group : problem.groups()) {
            for (TestGrade test : group.tests()) {
                Fault fault = !test.failed() ? null : new Fault(FAILURE, test.verdict().toString(),
                        words.verdict(test.verdict()), explanation.of(test));
                cases.add(new Case(problem.id() + "." + group.id(), test.id(), fault));
            }
        }
        ProblemGrade.Style style = problem.style();
        cases.add(new Case(problem.id(), "style", style.violations().isEmpty() ? null
                : new Fault(FAILURE, "style", words.style(style), explanation.ofStyle(style.violations()))));
        return new Suite(problem.id(), cases);
    }

    private static void write(String name, List<Suite> suites, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeCharacters("\n");
        startSuite("testsuites", name, suites.stream().flatMap(suite -> suite.cases().stream()).toList(), xml);
        for (Suite suite : suites) {
            xml.writeCharacters("\n  ");
            startSuite("testsuite", suite.name(), suite.cases(), xml);
            for (Case each : suite.cases()) {
                xml.writeCharacters("\n    ");
                write(each, xml);
            }
            xml.writeCharacters("\n  ");
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.close();
    }

    private static void startSuite(String element, String name, List<Case> cases, XMLStreamWriter xml)
            throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeAttribute("name", Printable.line(name));
        xml.writeAttribute("tests", Integer.toString(cases.size()));
        xml.writeAttribute("failures", count(FAILURE, cases));
        xml.writeAttribute("errors", count(ERROR, cases));
    }

    private static String count(String element, List<Case> cases) {
        return Long.toString(cases.stream().map(Case::fault)
                .filter(fault -> fault != null && fault.element().equals(element)).count());
    }

    private static void write(Case testCase, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", Printable.line(testCase.className()));
        xml.writeAttribute("name", Printable.line(testCase.name()));
        Fault fault = testCase.fault();
        if (fault != null) {
            xml.writeStartElement(fault.element());
            xml.writeAttribute("type", fault.type());
            xml.writeAttribute("message", fault.message());
            xml.writeCharacters(Printable.text((fault.message() + "\n" + fault.details()).stripTrailing()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
}
