import java.util.List;

interface Source<T> {
    List<T> all();

    default int count() {
        return all().size();
    }
}
