package needle.grader.server.web;

import needle.grader.course.Assignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PublicUrl;

/** Paths, relative to the public URL. */
final class Links {
    private Links() {
    }

    static String assignment(String id) {
        return "/assignments/" + PublicUrl.segment(id);
    }

    static String problem(String id, Assignment.Task task) {
        return assignment(id) + "/problems/" + PublicUrl.segment(task.problem().id());
    }

    static String upload(long id) {
        return "/submissions/" + id;
    }

    static String classPage(String id) {
        return "/staff" + assignment(id);
    }

    static String student(String id, Person person) {
        return classPage(id) + "/students/" + PublicUrl.segment(person.login());
    }
}
