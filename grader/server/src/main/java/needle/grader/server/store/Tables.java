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

    public ResultTable results() {
        return new ResultTable(sql);
    }

    /** Those in force. */
    public AttemptTable attempts(String assignment) {
        return attempts(Generation.inForce(assignment));
    }

    public AttemptTable attempts(Generation generation) {
        return new AttemptTable(sql, generation);
    }

    /** Those in force. */
    public CountedTable counted(String assignment) {
        return counted(Generation.inForce(assignment));
    }

    public CountedTable counted(Generation generation) {
        return new CountedTable(sql, generation);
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
