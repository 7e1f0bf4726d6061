package needle.testkit.home;

import java.util.List;
import needle.judge.Judge;
import needle.judge.Language;
import needle.judge.Verdict;
import needle.testkit.base.Printable;
import needle.testkit.run.TestOutcome;

/** How a public test's outcome reaches JUnit. Its message is all that an IDE shows, so it has everything. */
final class PublicTestFailure extends AssertionError {
    private static final long serialVersionUID = 1L;
    private static final int PRINTED_LINES = 40;

    private final TestOutcome outcome;

    PublicTestFailure(TestOutcome outcome) {
        super(describe(outcome, Judge.language()));
        this.outcome = outcome;
    }

    Verdict verdict() {
        return outcome.verdict();
    }

    @Override
    public String toString() {
        return getMessage();
    }

    /** The frames would be JUnit's and the kit's, and the message already names the student's line. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }

    private static String describe(TestOutcome outcome, Language language) {
        StringBuilder text = new StringBuilder(outcome.verdict().title(language)).append('\n')
                .append(outcome.message().in(language).indent(2));
        outcome.profile().stream().limit(1).forEach(line -> text.append(line.asHottest(language).indent(2)));
        if (outcome.hint() != null) {
            text.append(ConsoleSummary.TEXTS.get(language, "hint", outcome.hint().wording()).indent(2));
        }
        if (outcome.output() != null) {
            List<String> lines = outcome.output().in(language).lines().toList();
            text.append(ConsoleSummary.TEXTS.get(language, "printed").indent(2));
            lines.stream().limit(PRINTED_LINES).forEach(line -> text.append("    ").append(line).append('\n'));
            text.append(lines.size() > PRINTED_LINES ? "    …" : "");
        }
        return Printable.text(text.toString().stripTrailing());
    }
}
