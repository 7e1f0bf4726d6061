package needle.pictures;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import needle.support.Searcher;
import needle.support.Subject;
import needle.support.answer.Solution;

/** Finds a problem's methods where its suites keep them, so that a new problem has pictures with no further code. */
final class Subjects {
    private Subjects() {
    }

    /** From the suites' fields of the types {@link Subject} and {@link Searcher}. */
    static List<Solution> of(List<Class<?>> suites) {
        List<Solution> solutions = new ArrayList<>();
        for (Class<?> suite : suites) {
            try {
                Constructor<?> constructor = suite.getDeclaredConstructor();
                constructor.setAccessible(true);
                addFields(constructor.newInstance(), solutions);
            } catch (ReflectiveOperationException needsJunit) {
                // A suite that only JUnit can make has no pictures.
                continue;
            }
        }
        return solutions;
    }

    private static void addFields(Object suite, List<Solution> solutions) throws IllegalAccessException {
        for (Class<?> type = suite.getClass(); type != Object.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                field.setAccessible(true);
                Object value = field.get(suite);
                if (value instanceof Subject subject) {
                    solutions.add(subject.solution());
                } else if (value instanceof Searcher searcher) {
                    solutions.addAll(List.of(searcher.findAll().solution(), searcher.indexOf().solution()));
                }
            }
        }
    }
}
