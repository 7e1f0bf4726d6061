package needle.judge;

import java.util.Optional;

/** A failed test, explained for the student. It has no stack trace: the message says all there is. */
public final class Failure extends AssertionError {
    private static final long serialVersionUID = 1L;

    private final Verdict verdict;
    private final Translated details;
    private final Hint hint;
    private final SourceLine location;
    private final Drawing<Translated> drawing;
    private final transient Object topic;

    /** The details may quote inputs and the student's results; hidden tests show them at full feedback only. */
    public Failure(Verdict verdict, Translated details) {
        this(verdict, details, null, null, null, null);
    }

    /** A failure that every reader gets in these same words. */
    public Failure(Verdict verdict, String details) {
        this(verdict, Translated.same(details));
    }

    private Failure(Verdict verdict, Translated details, Hint hint, SourceLine location,
            Drawing<Translated> drawing, Object topic) {
        this.verdict = verdict;
        this.details = details;
        this.hint = hint;
        this.location = location;
        this.drawing = drawing;
        this.topic = topic;
    }

    public Failure withDetails(String newDetails) {
        return withDetails(Translated.same(newDetails));
    }

    public Failure withDetails(Translated newDetails) {
        return new Failure(verdict, newDetails, hint, location, drawing, topic);
    }

    public Failure withHint(Hint newHint) {
        return new Failure(verdict, details, newHint, location, drawing, topic);
    }

    public Failure at(SourceLine newLocation) {
        return new Failure(verdict, details, hint, newLocation, drawing, topic);
    }

    /** A picture is shown wherever the details are. */
    public Failure withDrawing(Drawing<Translated> newDrawing) {
        return new Failure(verdict, details, hint, location, newDrawing, topic);
    }

    /**
     * For a picture that takes further calls to draw: says what failed, in terms that the course's
     * {@link Illustrator} knows. The topic must hold nothing of the student's classes.
     */
    public Failure about(Object newTopic) {
        return new Failure(verdict, details, hint, location, drawing, newTopic);
    }

    public Optional<Drawing<Translated>> drawing() {
        return Optional.ofNullable(drawing);
    }

    public Optional<Object> topic() {
        return Optional.ofNullable(topic);
    }

    public Verdict verdict() {
        return verdict;
    }

    /** In the language of {@link Judge#language}. */
    public String details() {
        return details.in(Judge.language());
    }

    /** The details in every language. */
    public Translated wording() {
        return details;
    }

    public Optional<Hint> hint() {
        return Optional.ofNullable(hint);
    }

    public Optional<SourceLine> location() {
        return Optional.ofNullable(location);
    }

    @Override
    public String getMessage() {
        return hint == null ? details() : details() + "\n" + hint.text();
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
