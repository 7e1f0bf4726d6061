package needle.grader.server.web;

import java.util.List;
import needle.grader.server.store.Tables;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * What every page has for staff, beside its own content.
 *
 * @param seen the audit log's last id, which forms send back so that a stale one can be told
 * @param unsandboxed the warning that a public judge grades without bubblewrap; null if it does not
 * @param done the change that has just been made; null for none
 */
record StaffFrame(long seen, String unsandboxed, ChangeView done) {
    static StaffFrame of(Tables tables, Visit visit, boolean isPublic) {
        List<String> plain = isPublic ? tables.nodes().plain() : List.of();
        return new StaffFrame(tables.audit().lastId(),
                plain.isEmpty() ? null : visit.words().say("unsandboxed", String.join(", ", plain)),
                visit.query("done").isEmpty() ? null : tables.audit().byId(NumberUtils.toLong(visit.query("done")))
                        .map(record -> ChangeView.brief(record.change(), record.id(), visit.words())).orElse(null));
    }
}
