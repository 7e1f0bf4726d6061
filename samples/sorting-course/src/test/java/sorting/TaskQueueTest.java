package sorting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import needle.judge.GrowthRate;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@DisplayName("A queue of tasks")
class TaskQueueTest {
    private final TaskQueue queue = new TaskQueue();

    @Test
    @DisplayName("The earliest deadline comes first")
    void takesTheEarliest() {
        queue.add(new Task("report", 5));
        queue.add(new Task("exam", 2));

        assertEquals(List.of("exam", "report"), List.of(queue.take().name(), queue.take().name()));
    }

    @Test
    void refusesWhatMakesNoSense() {
        assertThrows(IllegalArgumentException.class, () -> new Task("late", -1));
        assertThrows(NoSuchElementException.class, queue::take);
    }

    @Test
    @Tag("hidden")
    void keepsManyInOrder() {
        IntStream.range(0, 101).map(i -> i * 37 % 101).forEach(day -> queue.add(new Task("day " + day, day)));

        IntStream.range(0, 101).forEach(day -> assertEquals("day " + day, queue.take().name()));
    }

    @Test
    void takesInLogarithmicSteps() {
        GrowthRate.LOG_N.holdsFor(TaskQueueTest::filled, TaskQueue::take);
    }

    private static TaskQueue filled(int size) {
        TaskQueue filled = new TaskQueue();
        IntStream.range(0, size).forEach(day -> filled.add(new Task("task", day)));
        return filled;
    }
}
