package needle.grader.server.store;

/** The store, as one connection sees it. */
public record Tables(Sql sql) {

    public SettingTable settings() {
        return new SettingTable(sql);
    }

    public PersonTable people() {
        return new PersonTable(sql);
    }

    public CredentialTable credentials() {
        return new CredentialTable(sql);
    }

    public AssignmentTable assignments() {
        return new AssignmentTable(sql);
    }

    public ExtensionTable extensions() {
        return new ExtensionTable(sql);
    }

    public AdjustmentTable adjustments() {
        return new AdjustmentTable(sql);
    }

    public UploadTable uploads() {
        return new UploadTable(sql);
    }

    /** The results in force. */
    public ResultTable results() {
        return results(false);
    }

    /** With {@code proposed}, those of rejudges that have not been applied. */
    public ResultTable results(boolean proposed) {
        return new ResultTable(sql, proposed);
    }

    public CountedTable counted() {
        return new CountedTable(sql);
    }

    public JobTable jobs() {
        return new JobTable(sql);
    }

    public FaultTable faults() {
        return new FaultTable(sql);
    }

    public NodeTable nodes() {
        return new NodeTable(sql);
    }

    public AuditTable audit() {
        return new AuditTable(sql);
    }
}
