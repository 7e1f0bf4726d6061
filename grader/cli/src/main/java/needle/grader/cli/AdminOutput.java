package needle.grader.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.server.assignments.Notice;
import needle.grader.server.rules.Change;
import needle.grader.server.rules.ScoreMove;
import needle.grader.server.scores.Outcome;
import needle.testkit.base.Printable;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine;

/** What {@code needle admin} says. What a script would read goes to stdout, and what a person would to stderr. */
record AdminOutput(CommandLine command) {
    void print(Object... cells) {
        command.getOut().println(Stream.of(cells).map(cell -> Printable.line(cell.toString()))
                .collect(Collectors.joining("\t")));
    }

    void tell(String line) {
        command.getErr().println(Printable.line(line));
    }

    /** Each value and each score, before and after. */
    void tell(Outcome outcome) {
        // Commands often run where their output is kept, and the seed is a secret.
        outcome.change().edits().forEach(edit -> tell(edit.key().equals("seed") ? "seed: changed" : edit.toString()));
        tellScores(outcome);
    }

    void tellScores(Outcome outcome) {
        Change change = outcome.change();
        change.moves().forEach(move -> tell(move.assignment() + ": " + move + (move.problems().isEmpty() ? ""
                : " (" + StringUtils.join(move.problems(), ", ") + ")") + (move.falls() ? ", falls" : "")));
        change.warnings().forEach(warning -> tell("Warning: " + warning.en()));
        tell((change.moves().isEmpty() ? "No score moves." : "Scores that move: " + change.moves().size()
                + ". Of them, falling: " + change.moves().stream().filter(ScoreMove::falls).count() + ".")
                + (outcome instanceof Outcome.Made ? "" : " This was a preview, and nothing has changed."));
    }

    void tell(Notice notice) {
        tell("Warning: " + notice.text().en() + switch (notice.remedy()) {
            case REJUDGE -> " Run: needle admin rejudge '" + notice.assignment().id() + "' start";
            case HIDE -> " Close it, or run: needle admin hide '" + notice.assignment().id() + "'";
            case EDIT -> "";
        });
    }
}
