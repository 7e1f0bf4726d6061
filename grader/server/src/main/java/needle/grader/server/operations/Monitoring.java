package needle.grader.server.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import needle.grader.server.queue.QueueStatus;
import needle.grader.server.store.CourseStore;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;
import needle.grader.server.web.Workload;

/** The routes that a load balancer and Prometheus ask. */
public record Monitoring(CourseStore store) implements Feature {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/health", Route.Access.ANYONE, this::health).as(Workload.HEALTH),
                Route.get("/metrics", Route.Access.STAFF_TOKEN, this::metrics));
    }

    private void health(Visit visit) {
        store.database().ping();
        visit.text("ok\n");
    }

    private void metrics(Visit visit) {
        visit.send("text/plain; version=0.0.4; charset=utf-8",
                store.database().read(tables -> QueueStatus.of(tables, store.now())).metrics().getBytes(UTF_8));
    }
}
