package needle.grader.server.store;

import java.util.List;
import java.util.function.BiConsumer;

/**
 * Clears away what a recount or a rejudge of one assignment leaves behind, in writes short enough to hold up nobody.
 * No reader can tell whether that has been done, so it may be broken off, and is then finished after the next one.
 */
public record Leftovers(Database database, String assignment) {
    private static final int UPLOADS_AT_ONCE = 200;
    private static final int PEOPLE_AT_ONCE = 50;
    private static final String OF_ASSIGNMENT = " and upload in (select id from upload where assignment = ?)";

    /** The generations that were in force before the present one, and these, which never will be. */
    public void clearGenerations(List<Long> abandoned) {
        database.read(tables -> tables.assignments().state(assignment)).ifPresent(state -> {
            String unused = "(generation < " + state.generation()
                    + (abandoned.isEmpty() ? "" : " or generation in " + Sql.listOf(abandoned)) + ")";
            inSteps("select distinct upload from attempt where " + unused + OF_ASSIGNMENT, UPLOADS_AT_ONCE,
                    (tables, ids) -> tables.sql().update("delete from attempt where " + unused + " and upload in "
                            + ids));
            inSteps("select distinct person from counted where " + unused + " and assignment = ?", PEOPLE_AT_ONCE,
                    (tables, ids) -> tables.sql().update("delete from counted where " + unused
                            + " and assignment = ? and person in " + ids, assignment));
        });
    }

    /** Moves an applied rejudge's results into the places of the old ones, and drops a cancelled one's. */
    public void clearRejudge() {
        if (database.read(tables -> tables.assignments().isRejudging(assignment))) {
            return;
        }
        inSteps("select upload from result where proposed" + OF_ASSIGNMENT, UPLOADS_AT_ONCE, (tables, ids) ->
                tables.assignments().state(assignment).filter(state -> !state.rejudging())
                        .ifPresent(state -> settle(tables.sql(), ids, state.rejudgeApplied())));
    }

    private static void settle(Sql sql, String uploads, boolean applied) {
        String proposed = " where proposed and upload in " + uploads;
        sql.update("delete from attempt" + proposed);
        if (applied) {
            sql.update("delete from result where not proposed and upload in (select upload from result" + proposed
                    + ")");
            sql.update("update result set proposed = false" + proposed);
        } else {
            sql.update("delete from result" + proposed);
        }
    }

    private void inSteps(String query, int size, BiConsumer<Tables, String> step) {
        List<Long> ids = database.read(tables -> tables.sql().list(row -> row.getLong(1), query, assignment));
        for (int from = 0; from < ids.size(); from += size) {
            String some = Sql.listOf(ids.subList(from, Math.min(ids.size(), from + size)));
            database.changeAndRest(tables -> step.accept(tables, some));
        }
    }
}
