package needle.grader.server.operations;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import needle.grader.server.marking.Rejudges;
import needle.grader.server.queue.QueueStatus;
import needle.grader.server.rules.Refusal;
import needle.grader.server.store.AuditTable;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.JobTable;
import needle.grader.server.web.ChangeView;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Links;
import needle.grader.server.web.PageWords;
import needle.grader.server.web.Route;
import needle.grader.server.web.StaffForm;
import needle.grader.server.web.Visit;
import needle.testkit.base.Printable;

/** The queue and the audit log, for staff. */
public record StatusPages(CourseStore store) implements Feature {
    private static final int FAULTS = 20;
    private static final int RECORDS = 100;

    private record QueuePage(QueueStatus status, String oldest, boolean noWorkers, List<JobTable.Job> setAside,
            List<FaultRow> faults) {
    }

    private record FaultRow(PageWords.ShownTime time, long upload, String node, String detail) {
    }

    private record AuditPage(List<AuditRow> records, Long older) {
    }

    /** The change is null if it is too long for a list. */
    private record AuditRow(PageWords.ShownTime time, String actor, String action, String assignment, String detail,
            ChangeView change, String link) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/staff/queue", Route.Access.STAFF, this::queue),
                Route.post("/staff/queue/retry", Route.Access.STAFF, visit -> {
                    StaffForm form = new StaffForm(store, visit);
                    form.answer(new Rejudges(form.changes()).retrySetAside(), "/staff/queue");
                }),
                Route.get("/staff/audit", Route.Access.STAFF, this::audit),
                Route.get("/staff/audit/{id}", Route.Access.STAFF, this::auditRecord));
    }

    private void queue(Visit visit) {
        QueuePage page = store.database().read(tables -> {
            QueueStatus status = QueueStatus.of(tables, store.now());
            return new QueuePage(status, visit.words().say("seconds", status.oldest().toSeconds()),
                    status.workers() == 0, tables.jobs().setAside(), tables.faults().latest(FAULTS).stream()
                            .map(fault -> new FaultRow(time(fault.at()), fault.upload(), fault.node(),
                                    Printable.text(fault.detail()))).toList());
        });
        visit.page("queue", visit.words().say("queue"), page);
    }

    private void audit(Visit visit) {
        List<AuditTable.AuditRecord> records =
                store.database().read(tables -> tables.audit().before(visit.before(), RECORDS + 1));
        visit.page("audit", visit.words().say("audit"), new AuditPage(records.stream().limit(RECORDS)
                .map(each -> row(each, visit, each.change() == null ? null
                        : ChangeView.brief(each.change(), each.id(), visit.words()))).toList(),
                records.size() > RECORDS ? records.get(RECORDS - 1).id() : null));
    }

    private void auditRecord(Visit visit) {
        AuditTable.AuditRecord record =
                store.database().read(tables -> tables.audit().byId(visit.number())).orElseThrow(Refusal::notFound);
        visit.page("audit", visit.words().say("audit"),
                new AuditPage(List.of(row(record, visit, ChangeView.whole(record.change(), visit.words()))), null));
    }

    private static AuditRow row(AuditTable.AuditRecord record, Visit visit, ChangeView change) {
        return new AuditRow(time(record.at()), record.actor(), visit.words().say("did-" + record.action()),
                record.assignment(), record.detail(), change, Links.auditRecord(record.id()));
    }

    private static PageWords.ShownTime time(Instant instant) {
        return PageWords.time(instant, ZoneId.systemDefault());
    }
}
