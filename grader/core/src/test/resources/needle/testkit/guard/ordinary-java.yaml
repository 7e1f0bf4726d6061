# Ordinary Java. Under the guard each `body` must return what it returns without it, and must not be stopped.
- name: records, enums and switch expressions
  members: |
    record Pair(int left, String right) implements Comparable<Pair> {
        Pair { Objects.requireNonNull(right); }
        public int compareTo(Pair other) { return Integer.compare(left, other.left); }
    }
    enum Side { LEFT { @Override int sign() { return -1; } }, RIGHT; int sign() { return 1; } }
    sealed interface Shape permits Dot { }
    record Dot() implements Shape { }
  body: |
    Shape shape = new Dot();
    int sign = switch (Side.valueOf("LEFT")) { case LEFT -> Side.values()[0].sign(); case RIGHT -> { yield 0; } };
    String word = switch ("b") { case "a", "b" -> "early"; default -> "late"; };
    var counts = new EnumMap<Side, Integer>(Side.class);
    counts.merge(Side.RIGHT, 1, Integer::sum);
    return List.of(new TreeSet<>(List.of(new Pair(2, "b"), new Pair(1, "a"))), new Pair(1, "a").equals(new Pair(1, "a")),
            sign, word, shape instanceof Dot dot ? dot : "", counts, EnumSet.allOf(Side.class));
- name: text blocks, concatenation and formatting
  body: |
    String block = """
        один
        二
        """;
    long big = 1L << 40;
    String joined = "";
    for (char letter = 'а'; letter < 'г'; letter++) joined += letter;
    return block.strip() + big + 1.5 + null + true + joined + List.of(1) + String.format(Locale.ROOT, "%05d %s", 42, "x")
            + "%d".formatted(7) + String.join("-", "a", "b") + Character.toUpperCase('я') + Character.isLetter('中')
            + block.lines().count() + "ЁЖ".toLowerCase() + new StringJoiner(",").add("a").add("b");
- name: strings and builders
  body: |
    String text = "abracadabra";
    char[] letters = text.toCharArray();
    StringBuilder builder = new StringBuilder(text).reverse().insert(0, '#').append(letters, 1, 2).append((Object) 5);
    builder.setLength(builder.length() - 1);
    builder.deleteCharAt(1).setCharAt(0, '$');
    return List.of(text.substring(7).equals("abra"), text.lastIndexOf('a'), text.indexOf('c', 2), text.indexOf('z'),
            text.lastIndexOf('a', 4), text.startsWith("cad", 4), text.startsWith("x", -1), text.startsWith("x", 99),
            text.regionMatches(0, text, 7, 4), text.regionMatches(-1, text, 70, 4), text.endsWith("ra"), text.compareTo("ab"),
            text.replace('a', 'o'), text.contentEquals(builder), new String(letters, 1, 3), String.valueOf(letters),
            builder, text.subSequence(1, 3), CharSequence.compare(text, builder), text.codePointAt(0), text.hashCode(),
            text.getBytes(java.nio.charset.StandardCharsets.UTF_8).length, "a".equals(null), builder.substring(2));
- name: nested, inner, local and anonymous classes
  members: |
    private int secret = 7;
    class Inner { int peek() { return secret; } }
    abstract static class Base { final int size; Base(int size) { this.size = size; } abstract int twice(); }
    interface Named { default String name() { return Stream.of("a").map(String::toUpperCase).findFirst().get(); } }
  body: |
    class Local extends Base implements Named {
        Local(boolean big) { super(big ? new int[3].length : new String("a").length()); }
        int twice() { return 2 * size; }
    }
    Base anonymous = new Base(4) { int twice() { return size + size; } };
    return List.of(new Snippet().new Inner().peek(), new Local(true).twice(), anonymous.twice(), new Local(false).name());
- name: lambdas and every kind of method reference
  members: 'static class Counter extends ArrayList<Integer> { }'
  body: |
    ArrayList<Integer> sink = new ArrayList<>();
    Counter counter = new Counter();
    IntStream.range(0, 3).forEach(sink::add);
    sink.forEach(counter::add);
    Supplier<List<String>> fresh = ArrayList::new;
    IntFunction<int[]> array = int[]::new;
    Function<int[], int[]> copy = int[]::clone;
    BiFunction<String, Integer, String> tail = String::substring;
    LongBinaryOperator larger = Math::max;
    Function<String[], List<String>> listed = Arrays::asList;
    Runnable kept = (Runnable & Serializable) counter::clear;
    return List.of(sink, counter.size(), fresh.get(), copy.apply(array.apply(2)).length, tail.apply("abc", 1),
            larger.applyAsLong(1, 2), listed.apply(new String[] {"a"}), Optional.of(kept).map(Objects::nonNull));
- name: streams and collectors
  body: |
    String text = "mississippi";
    return List.of(
        IntStream.range(0, text.length()).boxed().sorted(Comparator.comparing(text::substring)).toList(),
        text.chars().mapToObj(c -> (char) c).collect(Collectors.groupingBy(c -> c, TreeMap::new, Collectors.counting())),
        IntStream.iterate(1, i -> i < 50, i -> 2 * i).summaryStatistics().getSum(),
        Stream.of("b", "a").flatMap(s -> Stream.of(s, s)).distinct().collect(Collectors.joining("+")),
        Arrays.stream(new int[] {3, 1}).max().orElse(0), Stream.of(1).toArray(Integer[]::new).length,
        IntStream.rangeClosed(1, 3).mapToLong(i -> i).iterator().nextLong(), IntStream.builder().add(4).build().sum());
- name: collections and arrays
  body: |
    int[] numbers = {5, 3, 9, 1};
    int[][] grid = new int[2][3];
    long[][] ragged = new long[2][];
    Arrays.sort(numbers, 0, 3);
    Arrays.fill(grid[1], 1, 3, 7);
    System.arraycopy(numbers, 0, grid[0], 0, 2);
    Integer[] boxed = {2, 1};
    Arrays.sort(boxed, Collections.reverseOrder());
    Deque<Integer> deque = new ArrayDeque<>(List.of(1, 2));
    deque.push(0);
    LinkedList<Integer> linked = new LinkedList<>(deque);
    linked.add(1, 8);
    linked.remove(Integer.valueOf(2));
    Stack<Character> stack = new Stack<>();
    stack.push('a');
    PriorityQueue<Integer> heap = new PriorityQueue<>(Comparator.reverseOrder());
    heap.addAll(linked);
    Map<Character, Integer> table = new HashMap<>(16, 0.5f);
    table.computeIfAbsent('a', c -> 1);
    TreeMap<Character, Integer> sorted = new TreeMap<>(table);
    for (Map.Entry<Character, Integer> entry : sorted.entrySet()) entry.setValue(entry.getValue() + 1);
    BitSet bits = new BitSet();
    bits.set(70);
    List<Integer> list = new ArrayList<>(Collections.nCopies(2, 4));
    list.sort(null);
    Collections.reverse(list);
    Iterator<Integer> each = list.iterator();
    each.next();
    each.remove();
    return List.of(Arrays.toString(Arrays.copyOfRange(numbers.clone(), 1, 4)), Arrays.deepToString(grid), ragged.length,
            Arrays.equals(numbers, 0, 2, grid[0], 0, 2), Arrays.mismatch(numbers, grid[0]), Arrays.binarySearch(numbers, 0, 3, 5),
            Arrays.asList(boxed), linked.get(1), linked.indexOf(1), stack.pop(), heap.poll(), sorted.floorKey('z'),
            Map.copyOf(table), Set.of(1).contains(1), table.getOrDefault('b', -1), bits.nextSetBit(0), list,
            Collections.unmodifiableMap(sorted), List.copyOf(list).equals(list), Objects.hash(1, 2), Map.entry(1, 2));
- name: BigInteger and arithmetic
  body: |
    BigInteger modulus = new BigInteger("1000000007");
    return List.of(BigInteger.valueOf(256).pow(2000).mod(modulus).longValue(), BigInteger.TWO.modPow(modulus, modulus),
            BigInteger.TEN.shiftLeft(70).add(BigInteger.ONE).multiply(modulus).subtract(modulus).toString(),
            BigInteger.probablePrime(31, new Random(1)).isProbablePrime(20), modulus.modInverse(BigInteger.valueOf(13)),
            new BigDecimal("1.5").setScale(0, RoundingMode.UP), Math.floorMod(-1L, 13), Math.pow(2, 10),
            Integer.numberOfLeadingZeros(5), Long.MAX_VALUE, Integer.parseInt("12"), new Random(5).nextInt(100));
- name: synchronized, try with finally and resources, and assert
  members: 'static synchronized int locked() { return 1; }'
  body: |
    int total = 0;
    for (int i = 0; i < 3; i++) {
        synchronized (Snippet.class) {
            try (AutoCloseable resource = () -> { }) {
                if (i == 1) throw new IllegalStateException("skip");
                total += locked();
            } catch (IllegalStateException | IOException e) {
                total += e.getMessage().length();
                continue;
            } finally {
                total += 10;
            }
        }
    }
    assert total > 0 : "negative";
    return total;
- name: wide locals across branches, loops and labelled allocations
  body: |
    long sum = 0;
    double half = 0.5;
    Object last = null;
    outer: for (long i = 0; i < 5; i++) {
        do {
            last = new StringBuilder(i % 2 == 0 ? "even" : "odd").append(switch ((int) i) { case 1 -> half; default -> 0; });
            if (++sum % 2 == 0) continue outer;
        } while (sum < 9);
    }
    return sum + " " + last;
- name: recursion 100,000 deep
  members: 'static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }'
  body: return depth(100_000) + depth(100_000) + depth(100_000);
- name: exceptions that unwind many calls
  members: |
    static final RuntimeException DONE = new RuntimeException();
    static void dive(int n) { if (n == 0) throw DONE; dive(n - 1); }
  body: |
    int caught = 0;
    for (int i = 0; i < 300; i++) { try { dive(1000); } catch (RuntimeException e) { caught++; } }
    return caught;
- name: state in static fields
  members: |
    static final int[] TABLE = new int[65536];
    static final Map<String, int[]> CACHE = new HashMap<>();
    static final ThreadLocal<Integer> LOCAL = ThreadLocal.withInitial(() -> 3);
    static { Arrays.fill(TABLE, 2); }
  body: return CACHE.computeIfAbsent("a", key -> TABLE)[9] + LOCAL.get();
- name: a leftover main and its fields
  members: |
    static final Scanner INPUT = new Scanner(System.in);
    static final BufferedReader READER = new BufferedReader(new InputStreamReader(System.in));
    static final PrintWriter OUT = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
    public static void main(String[] args) throws Exception {
        long start = System.nanoTime();
        String[] words = new Scanner(new File(args[0])).nextLine().split(" ");
        java.nio.file.Files.readString(java.nio.file.Path.of(words[0])).contains(INPUT.next());
        new Thread(() -> System.exit((int) start)).start();
    }
  body: return 1;
- name: randomness, clocks and debugging output
  body: |
    long start = System.nanoTime();
    List<Integer> order = new ArrayList<>(List.of(1, 2, 3));
    Collections.shuffle(order);
    System.out.print("");
    System.out.printf("%s", "");
    System.err.flush();
    return new Random().nextInt(5) < 5 && Math.random() < 1 && new SplittableRandom().nextInt(1) == 0
            && java.util.concurrent.ThreadLocalRandom.current().nextInt(2, 3) == 2 && order.size() == 3
            && new java.security.SecureRandom().nextInt(1) == 0 && System.nanoTime() >= start;
- name: filling arrays of every small length
  body: |
    return IntStream.range(0, 35).mapToObj(int[]::new).peek(array -> Arrays.fill(array, -7)).map(Arrays::toString).toList();
- name: sequential streams over iterables and iterators
  members: |
    static class Countdown extends Spliterators.AbstractIntSpliterator {
        int left = 3;
        Countdown() { super(3, ORDERED); }
        public boolean tryAdvance(IntConsumer action) { if (left > 0) action.accept(left); return left-- > 0; }
    }
  body: |
    Iterable<Integer> numbers = List.of(1, 2, 3)::iterator;
    return StreamSupport.stream(numbers.spliterator(), false).toList() + " "
            + StreamSupport.stream(Spliterators.spliteratorUnknownSize(numbers.iterator(), 0), false).count()
            + StreamSupport.intStream(new Countdown(), false).sum()
            + Spliterators.iterator(IntStream.of(7).spliterator()).nextInt();
- name: logging, and timing by Instant
  members: static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("sample");
  body: |
    var start = java.time.Instant.now();
    LOG.setUseParentHandlers(false);
    LOG.addHandler(new java.util.logging.ConsoleHandler());
    LOG.setLevel(java.util.logging.Level.OFF);
    LOG.info("i = " + 1);
    LOG.fine(() -> "unseen");
    LOG.log(java.util.logging.Level.INFO, "i = {0}", 1);
    System.gc();
    return java.util.logging.Logger.getLogger("sample").getLevel() + " "
            + java.time.Duration.between(start, java.time.Instant.now()).toHours();
- name: readers, iterators and formats of text
  body: |
    var letters = new java.text.StringCharacterIterator("abc");
    StringWriter out = new StringWriter();
    try (Reader in = new StringReader("xy")) {
        out.write(in.read());
    }
    out.append(letters.next());
    return java.text.MessageFormat.format("{0} {1}", out, "a".intern()) + new java.text.DecimalFormat("00").format(7);
- name: less usual pairs and maps
  body: |
    var point = new java.awt.Point(1, 2);
    List<Map<String, Integer>> maps = List.of(new WeakHashMap<>(), new IdentityHashMap<>(),
            new java.util.concurrent.ConcurrentSkipListMap<>());
    maps.forEach(map -> map.put("x", point.x + point.y));
    return maps + " " + (System.identityHashCode(point) == System.identityHashCode(point));
- name: buffers and charsets
  body: |
    ByteBuffer bytes = ByteBuffer.allocate(16).putInt(7).put("ab".getBytes()).flip();
    return List.of(CharBuffer.allocate(3).append("abc").flip().length(), bytes.getInt(), bytes.remaining(),
            java.nio.charset.StandardCharsets.UTF_8.decode(bytes), CharBuffer.wrap("abcd", 1, 3).toString(),
            CharBuffer.wrap("abc").compareTo(CharBuffer.wrap(new char[] {'a', 'c'})),
            CharBuffer.wrap("abc").subSequence(1, 3).equals(CharBuffer.wrap("bc")), IntBuffer.wrap(new int[] {4}).get(),
            Base64.getEncoder().encodeToString(new byte[] {1}), HexFormat.of().formatHex(new byte[] {10}));
- name: concurrent and atomic collections on one thread
  body: |
    List<Integer> list = new CopyOnWriteArrayList<>(List.of(3, 1));
    list.add(2);
    list.sort(null);
    BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(2);
    queue.put(5);
    LongAdder adder = new LongAdder();
    adder.increment();
    AtomicIntegerArray cells = new AtomicIntegerArray(2);
    cells.incrementAndGet(1);
    Set<String> keys = ConcurrentHashMap.newKeySet();
    keys.add("k");
    var lock = new java.util.concurrent.locks.ReentrantLock();
    lock.lock();
    lock.unlock();
    return List.of(list, queue.take(), adder.sum(), cells, keys, new ConcurrentLinkedDeque<>(list).size(),
            new CopyOnWriteArraySet<>(List.of(1, 1)), new ConcurrentSkipListSet<>(list).headSet(3).size(),
            new PriorityBlockingQueue<>(list).poll(), TimeUnit.SECONDS.toMillis(2));
- name: dates, times and formats
  body: |
    var format = new SimpleDateFormat("yyyy", Locale.US);
    return List.of(new Date().getTime() > 0, LocalDate.of(2024, 2, 28).plusDays(2).getDayOfWeek(),
            LocalDateTime.now().getYear() > 0, ZonedDateTime.now(ZoneId.of("UTC")).toEpochSecond() >= 0,
            java.time.format.DateTimeFormatter.ofPattern("dd.MM").format(LocalDate.parse("2024-03-01")),
            format.format(new Date(100_000_000_000L)), NumberFormat.getInstance(Locale.US).format(1234.5),
            Normalizer.normalize("é", Normalizer.Form.NFD).length(), Clock.systemUTC().millis() > 0,
            Stream.of("b", "A").sorted(Collator.getInstance(Locale.US)).toList(), "a".indent(2),
            new BigDecimal("1.25").divide(BigDecimal.TEN, 2, RoundingMode.HALF_UP).pow(2));
- name: making a file, a scanner, a stream or a pattern
  members: |
    static final Pattern WORDS = Pattern.compile("[a-z]+ [a-z]+", Pattern.CASE_INSENSITIVE);
    static final File INPUT = new File(System.getProperty("user.dir"), "input.txt");
    static final Scanner IN = new Scanner(System.in).useLocale(Locale.US).useDelimiter("\\A");
    static final DataInputStream DATA = new DataInputStream(new BufferedInputStream(System.in, 1 << 16));
  body: |
    Scanner numbers = new Scanner("1 two");
    return List.of(WORDS.pattern(), INPUT.getName(), java.nio.file.Path.of("a", "b").getFileName(), numbers.nextInt(),
            numbers.next(), new BufferedReader(new StringReader("x\ny")).lines().toList(),
            Runtime.getRuntime().totalMemory() > 0);
- name: banned searches that look for one character
  body: |
    StringBuilder builder = new StringBuilder("ab$c$");
    return List.of(List.of("abc".split("")), builder.indexOf("$"), builder.lastIndexOf("$"), "a#".contains("#"),
            "a b".replace(" ", ""), List.of("a  b".split("\\s+")), "a1".replaceAll("[^a-z]", ""), "a.b".indexOf(".", 1),
            List.of("ab".split("(?!^)")), "abc".matches("[a-z]*"), List.of(Pattern.compile(" +").split("a  b")));
- name: classes and generic arrays
  members: |
    enum Colour { RED }
    @SuppressWarnings("unchecked")
    static <T> T[] make(Class<T> type, int n) { return (T[]) java.lang.reflect.Array.newInstance(type, n); }
  body: |
    return List.of(make(Integer.class, 2).length, Snippet.class.getCanonicalName(), Snippet.class.getPackageName(),
            int[].class.getComponentType(), List.of(Colour.class.getEnumConstants()));
- name: a handler and a formatter of one's own
  body: |
    List<String> seen = new ArrayList<>();
    Logger log = Logger.getLogger("own." + new Random().nextLong());
    ConsoleHandler console = new ConsoleHandler();
    console.setFormatter(new SimpleFormatter());
    console.setLevel(Level.OFF);
    log.addHandler(console);
    log.addHandler(new Handler() {
        public void publish(LogRecord record) { seen.add(record.getLevel() + record.getMessage()); }
        public void flush() { }
        public void close() { }
    });
    log.setUseParentHandlers(false);
    log.warning("seen");
    log.fine("unseen");
    return seen + " " + Logger.getLogger("").getHandlers()[0].getLevel() + Level.parse("FINE");
- name: printing a stack trace
  body: |
    StringWriter out = new StringWriter();
    new IllegalStateException("why", new Error("cause")).printStackTrace(new PrintWriter(out));
    return out.toString().lines().filter(line -> !line.startsWith("\t")).toList();
- name: a finalizer that is called by hand
  members: |
    static class Base { void end() throws Throwable { finalize(); } }
    static class Thing extends Base {
        int calls;
        public void finalize() { calls++; try { super.finalize(); } catch (Throwable e) { calls = -9; } }
    }
  body: |
    Thing thing = new Thing();
    thing.finalize();
    ((Runnable) thing::finalize).run();
    try { thing.end(); } catch (Throwable e) { return e; }
    return thing.calls;
- name: identities tell objects apart
  members: |
    static class Node implements Cloneable {
        Node copy() throws CloneNotSupportedException { return (Node) clone(); }
    }
  body: |
    TreeSet<int[]> set = new TreeSet<>(Comparator.<int[]>comparingInt(a -> a[0]).thenComparingInt(System::identityHashCode));
    set.add(new int[] {1});
    set.add(new int[] {1});
    Node node = new Node();
    Object plain = new Object();
    return List.of(set.size(), node.hashCode() == System.identityHashCode(node), node.copy().hashCode() == node.hashCode(),
            plain.hashCode() == Objects.hashCode(plain), plain.toString().equals(new Object().toString()),
            plain.toString().endsWith("@" + Integer.toHexString(plain.hashCode())));
- name: interned strings are the literals
  body: |
    String made = new String("literal");
    String other = "x".repeat(40);
    return List.of(made.intern() == "literal", made.intern() == made, other.intern() == "x".repeat(40).intern());
- name: the methods of records
  members: |
    record Empty() { }
    record All(boolean z, byte b, char c, short s, int i, long l, float f, double d, String text, List<Integer> list) { }
  body: |
    All one = new All(true, (byte) 1, 'c', (short) 2, 3, 1L << 40, 0.5f, Double.NaN, null, List.of(1));
    All same = new All(true, (byte) 1, 'c', (short) 2, 3, 1L << 40, 0.5f, Double.NaN, null, new ArrayList<>(List.of(1)));
    All other = new All(true, (byte) 1, 'c', (short) 2, 3, 1L << 40, 0.5f, Double.NaN, "", List.of(1));
    return List.of(one, one.hashCode(), one.equals(same), one.equals(other), one.equals(null), one.equals("x"),
            new Empty(), new Empty().hashCode(), new Empty().equals(new Empty()));
- name: trees and heaps keep their order and their comparator
  members: 'static class Sorted extends TreeSet<String> { Sorted(Collection<String> all) { super(all); } }'
  body: |
    List<Integer> numbers = List.of(5, 3, 9, 1, 7, 2);
    TreeSet<Integer> tree = new TreeSet<>(numbers);
    TreeMap<String, Integer> caseless = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    caseless.put("a", 1);
    caseless.put("A", 2);
    Integer[] array = numbers.toArray(Integer[]::new);
    Arrays.sort(array, Collections.reverseOrder());
    return Arrays.asList(tree, tree.comparator(), new PriorityQueue<>(numbers), new PriorityQueue<>(tree).comparator(),
            ((TreeSet<Integer>) tree.headSet(5)).size(), tree.descendingSet(), caseless, List.of(array),
            new TreeMap<>(Map.of(2, 'b', 1, 'a')).tailMap(2).values().size(), new Sorted(List.of("b", "a")),
            Collections.max(numbers), Collections.binarySearch(List.of(1, 3), 3), Arrays.binarySearch(new String[] {"a"}, "b"),
            numbers.stream().sorted(Comparator.comparing(Integer::toBinaryString)).toList());
- name: pricing a collection runs none of its code
  members: |
    static int calls;
    record Key(int id) {
        public boolean equals(Object other) { calls++; return other instanceof Key key && key.id == id; }
        public int hashCode() { calls += 100; return id; }
    }
    static class Lazy extends AbstractList<Integer> {
        public Integer get(int i) { calls += 10_000; return i; }
        public int size() { calls += 1_000_000; return 3; }
    }
  body: |
    List<Key> keys = new ArrayList<>(List.of(new Key(1), new Key(2)));
    Set<Object> set = new HashSet<>(keys);
    set.add(List.of(new Key(3)));
    keys.removeIf(key -> key.id() == 9);
    for (Iterator<Key> each = keys.iterator(); each.hasNext();) { if (each.next().id() == 1) each.remove(); }
    return List.of(keys.contains(new Key(2)), set.containsAll(keys), keys.equals(List.of(new Key(2))),
            new Lazy().contains(1), new Lazy().hashCode(), new ArrayList<>(new Lazy()), calls);
- name: settings read from a text
  body: |
    Properties settings = new Properties();
    settings.load(new StringReader("debug = false\nname: naive"));
    settings.load(new ByteArrayInputStream("size=3".getBytes()));
    Dictionary<String, Integer> old = new Hashtable<>();
    old.put("a", 1);
    return List.of(new TreeSet<>(settings.stringPropertyNames()), settings.getProperty("name"), old.get("a"));
- name: the platform's logger
  body: |
    System.Logger log = System.getLogger("search");
    log.log(System.Logger.Level.DEBUG, "at {0}", 1);
    log.log(System.Logger.Level.TRACE, () -> "never made");
    log.log(System.Logger.Level.DEBUG, List.of(1));
    return List.of(log.getName(), log.isLoggable(System.Logger.Level.DEBUG), log.isLoggable(System.Logger.Level.ERROR));
- name: random names and generators
  body: |
    UUID id = UUID.randomUUID();
    return List.of(id.version(), id.variant(), UUID.fromString(id.toString()).equals(id), id.equals(UUID.randomUUID()),
            java.util.random.RandomGenerator.getDefault().nextInt(1));
- name: a direct buffer under a read-write lock
  body: |
    var lock = new java.util.concurrent.locks.ReentrantReadWriteLock();
    lock.writeLock().lock();
    IntBuffer table = ByteBuffer.allocateDirect(8).order(ByteOrder.nativeOrder()).asIntBuffer().put(new int[] {3, 4});
    lock.readLock().lock();
    lock.writeLock().unlock();
    lock.readLock().unlock();
    return table.get(1);
- name: a class that finds its own name, and looks for a terminal
  body: |
    Class<?> inner = new Object() { }.getClass();
    boolean interactive = System.console() != null;
    return List.of(inner.getEnclosingClass().getName(), inner.isAnonymousClass(), inner.isMemberClass());
