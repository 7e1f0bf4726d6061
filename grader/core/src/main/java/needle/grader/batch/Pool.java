package needle.grader.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import needle.grader.score.Grader;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Up to {@code jobs} threads, each with a warm grader of its own. */
public record Pool(int jobs, Supplier<Grader> graders) {
    /** The first error lets the work in hand finish, drops the rest, and is thrown. No work starts no grader. */
    <T> void forEach(List<T> items, BiConsumer<T, Grader> task) {
        Queue<T> queue = new ConcurrentLinkedQueue<>(items);
        List<CompletableFuture<Void>> threads = new ArrayList<>();
        for (int i = 0; i < Math.min(jobs, items.size()); i++) {
            threads.add(CompletableFuture.runAsync(() -> drain(queue, task), work -> new Thread(work).start()));
        }
        try {
            CompletableFuture.allOf(threads.toArray(CompletableFuture<?>[]::new)).join();
        } catch (CompletionException e) {
            throw ExceptionUtils.asRuntimeException(e.getCause());
        }
    }

    private <T> void drain(Queue<T> queue, BiConsumer<T, Grader> task) {
        try (Grader grader = graders.get()) {
            for (T item = queue.poll(); item != null; item = queue.poll()) {
                task.accept(item, grader);
            }
        } finally {
            queue.clear();
        }
    }
}
