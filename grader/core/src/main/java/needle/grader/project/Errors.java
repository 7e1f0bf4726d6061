package needle.grader.project;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import needle.grader.base.InputException;

/** Complaints about one file, gathered to be made together. */
final class Errors {
    private final Set<String> messages = new LinkedHashSet<>();

    void add(InputException error) {
        messages.add(error.getMessage());
    }

    void addAll(List<InputException> errors) {
        errors.forEach(this::add);
    }

    /** Empty if reading complains, or gives null. */
    <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.ofNullable(reading.get());
        } catch (InputException error) {
            add(error);
            return Optional.empty();
        }
    }

    void throwIfAny() {
        if (!messages.isEmpty()) {
            throw new InputException(String.join("\n", messages));
        }
    }
}
