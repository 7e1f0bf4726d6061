abstract class Store {
    protected Store(String name, byte kind) {
    }
}
