package needle.grader.server.web;

import needle.grader.course.Assignment;
import needle.grader.server.rules.PublicUrl;

/** Paths, relative to the public URL. */
public final class Links {
    private Links() {
    }

    public static String assignment(String id) {
        return "/assignments/" + PublicUrl.segment(id);
    }

    public static String problem(String id, Assignment.Task task) {
        return assignment(id) + "/problems/" + PublicUrl.segment(task.problem().id());
    }

    public static String upload(long id) {
        return "/submissions/" + id;
    }

    public static String classPage(String id) {
        return "/staff" + assignment(id);
    }

    public static String student(String id, String login) {
        return classPage(id) + "/students/" + PublicUrl.segment(login);
    }

    public static String auditRecord(long id) {
        return "/staff/audit/" + id;
    }
}
