package needle.grader.server.web;

import io.javalin.http.HandlerType;
import java.util.function.Consumer;

/** The only way to add a handler, so none can be added without saying who may use it. */
public record Route(HandlerType method, String path, Access access, Workload workload, Consumer<Visit> handler) {

    /** Pages go by the session's cookie, and the API by a bearer token. Neither takes the other's. */
    public enum Access {
        ANYONE, MEMBER, STAFF, MEMBER_TOKEN, STAFF_TOKEN;

        boolean byToken() {
            return this == MEMBER_TOKEN || this == STAFF_TOKEN;
        }

        boolean staffOnly() {
            return this == STAFF || this == STAFF_TOKEN;
        }
    }

    public static Route get(String path, Access access, Consumer<Visit> handler) {
        return new Route(HandlerType.GET, path, access, Workload.PAGE, handler);
    }

    public static Route post(String path, Access access, Consumer<Visit> handler) {
        return new Route(HandlerType.POST, path, access, access.staffOnly() ? Workload.STAFF_CHANGE : Workload.PAGE,
                handler);
    }

    public Route as(Workload other) {
        return new Route(method, path, access, other, handler);
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
