package needle.pictures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import needle.judge.Demonstration;
import needle.judge.Demonstration.Field;
import needle.judge.Drawing;
import needle.judge.Illustrator;
import needle.judge.Translated;
import needle.support.answer.FailedCall;
import needle.support.answer.Question;
import needle.support.answer.Solution;
import needle.support.input.Input;
import needle.support.work.FailedTrial;

/** The pictures of the course on string search. */
public final class SearchIllustrator implements Illustrator {
    /** For the service loader. */
    public SearchIllustrator() {
    }

    @Override
    public List<Drawing<Translated>> explain(String problem, Object topic, List<Class<?>> student,
            List<Class<?>> reference) {
        List<MethodPictures> methods = methods(problem, student, reference);
        if (topic instanceof FailedCall call) {
            return find(methods, call.question()).flatMap(method -> method.ofFailure(call.input())).stream().toList();
        } else if (topic instanceof FailedTrial trial) {
            return find(methods, trial.question()).stream().flatMap(method -> Stream.concat(
                    new GrowthPicture(trial).draw(method.student(), method.reference()).stream(),
                    method.ofLikeFailure(trial.shape().full().inputs().get(0)).stream())).toList();
        }
        return List.of();
    }

    @Override
    public Demonstration example(String problem, List<Class<?>> reference) {
        List<MethodPictures> methods = methods(problem, List.of(), reference);
        Input input = WorkedExample.of(problem).input();
        return new Demonstration(fields(methods, input),
                methods.stream().filter(method -> !method.isAside()).map(method -> method.on(input)).toList(), null);
    }

    @Override
    public Demonstration compare(String problem, List<String> values, List<Class<?>> student,
            List<Class<?>> reference) {
        List<MethodPictures> methods = methods(problem, student, reference);
        Input input = WorkedExample.of(problem).with(takesText(methods) ? values.get(0) : "",
                takesPattern(methods) ? values.get(values.size() - 1) : "");
        return new Demonstration(fields(methods, input), methods.stream().map(method -> method.on(input)).toList(),
                null);
    }

    private static List<Field> fields(List<MethodPictures> methods, Input input) {
        List<Field> fields = new ArrayList<>();
        if (takesText(methods)) {
            fields.add(new Field(Parts.say("field.text"), input.text(), 0, MethodPictures.LONGEST_TEXT));
        }
        if (takesPattern(methods)) {
            fields.add(new Field(Parts.say("field.pattern"), input.pattern(), 1, MethodPictures.LONGEST_PATTERN));
        }
        return List.copyOf(fields);
    }

    private static boolean takesText(List<MethodPictures> methods) {
        return methods.stream().anyMatch(method -> method.question().takesText());
    }

    private static boolean takesPattern(List<MethodPictures> methods) {
        return methods.stream().anyMatch(method -> method.question().takesPattern());
    }

    /** The one that shows the algorithm comes first. */
    private static List<MethodPictures> methods(String problem, List<Class<?>> student, List<Class<?>> reference) {
        List<Solution> own = Subjects.of(student);
        return Subjects.of(reference).stream().map(right -> new MethodPictures(WorkedExample.of(problem),
                own.stream().filter(each -> nameOf(each.question()).equals(nameOf(right.question()))).findFirst()
                        .orElse(null), right))
                .filter(method -> student.isEmpty() || method.student() != null)
                .sorted(Comparator.comparing(MethodPictures::isAside)
                        .thenComparing(method -> nameOf(method.question())))
                .toList();
    }

    private static Optional<MethodPictures> find(List<MethodPictures> methods, Question question) {
        return methods.stream().filter(method -> nameOf(method.question()).equals(nameOf(question))).findFirst();
    }

    /** A question that a suite defines itself is another object for each side. */
    private static String nameOf(Question question) {
        return question.call(Input.of("", ""));
    }
}
