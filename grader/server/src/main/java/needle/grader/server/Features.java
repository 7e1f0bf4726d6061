package needle.grader.server;

import java.util.List;
import needle.grader.server.assignments.AssignmentApi;
import needle.grader.server.assignments.AssignmentEditor;
import needle.grader.server.assignments.AssignmentPages;
import needle.grader.server.assignments.Handouts;
import needle.grader.server.marking.ClassPages;
import needle.grader.server.marking.ExportPages;
import needle.grader.server.marking.ManagementPages;
import needle.grader.server.operations.Monitoring;
import needle.grader.server.operations.StatusPages;
import needle.grader.server.people.AccountPages;
import needle.grader.server.people.PeoplePages;
import needle.grader.server.people.RosterPages;
import needle.grader.server.people.SignInPages;
import needle.grader.server.people.SignOnProvider;
import needle.grader.server.queue.WorkerLender;
import needle.grader.server.store.CourseStore;
import needle.grader.server.web.Assets;
import needle.grader.server.web.Feature;
import needle.grader.server.workbench.Demonstrations;
import needle.grader.server.workbench.ProblemPages;
import needle.grader.server.workbench.TryPage;
import needle.grader.server.workbench.UploadApi;
import needle.grader.server.workbench.UploadPages;

/** All that the judge serves. */
final class Features {
    private Features() {
    }

    /**
     * Lists them.
     *
     * @param signOn null for none
     * @param onQueued told whenever a job has been queued
     * @param workers null in a process that grades nothing
     */
    static List<Feature> of(CourseStore store, SignOnProvider signOn, Runnable onQueued, WorkerLender workers) {
        Demonstrations demonstrations = new Demonstrations(store, workers);
        return List.of(new Assets(),
                new SignInPages(store, signOn), new AccountPages(store), new PeoplePages(store), new RosterPages(store),
                new AssignmentPages(store, new Handouts(store.course())), new AssignmentEditor(store),
                new AssignmentApi(store),
                new ProblemPages(store, demonstrations), new TryPage(store, demonstrations),
                new UploadPages(store, onQueued), new UploadApi(store, onQueued),
                new ClassPages(store), new ManagementPages(store), new ExportPages(store),
                new StatusPages(store), new Monitoring(store));
    }
}
