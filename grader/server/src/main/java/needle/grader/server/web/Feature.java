package needle.grader.server.web;

import java.util.List;

/** Some routes. Their templates and phrases lie in the package of the class that lists them. */
public interface Feature {
    List<Route> routes();
}
