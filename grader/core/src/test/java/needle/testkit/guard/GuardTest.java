package needle.testkit.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.Stream;
import needle.grader.course.YamlNode;
import needle.testkit.guard.runtime.Stop;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {
    /** Runs a statement for each i below n. */
    private static final String LOOP = """
            int n = 20_000;
            String text = "a".repeat(2 * n);
            String other = "a".repeat(n);
            String stranger = "b".repeat(n);
            char[] letters = text.toCharArray();
            Object view = new Object() { public String toString() { return text; } };
            int[] numbers = new int[n];
            StringBuilder builder = new StringBuilder(text);
            List<Integer> list = new ArrayList<>(Collections.nCopies(n, 0));
            List<Integer> linked = new LinkedList<>(list);
            Set<Integer> set = new HashSet<>(IntStream.range(0, n).boxed().toList());
            TreeSet<Integer> tree = new TreeSet<>(set);
            for (int i = 0; i < n; i++) {
                %s
            }
            return 0;
            """;

    static Stream<Named<String>> ordinarySources() throws URISyntaxException {
        return YamlNode.read(Path.of(GuardTest.class.getResource("ordinary-java.yaml").toURI())).items().stream()
                .map(sample -> Named.of(sample.get("name").text(), Snippet.source(
                        sample.find("members").map(YamlNode::text).orElse(""), sample.get("body").text())));
    }

    @ParameterizedTest
    @MethodSource("ordinarySources")
    void leavesOrdinaryJavaAlone(String source) throws Exception {
        Snippet snippet = new Snippet(Snippet.compile(source));
        Snippet.Run run = snippet.guarded();
        assertNull(run.reading().stop());
        assertFalse(run.value().startsWith("threw"), run.value());
        assertEquals(snippet.plain(), run.value());
    }

    @Test
    void whatDescribesTheMachineHasFixedValues() throws Exception {
        assertEquals("[., unknown, 17]", new Snippet("", """
                return List.of(System.getProperty("user.home"), System.getProperty("java.vendor"),
                        Runtime.version().feature());
                """).guarded().value());
    }

    @Test
    void regularExpressionsWorkWhereNoProblemBansThem() throws Exception {
        Snippet snippet = new Snippet("", """
                Matcher words = Pattern.compile("(?<first>a+)(b*)").matcher(new StringBuilder("xaab ab"));
                List<Object> seen = new ArrayList<>();
                while (words.find()) {
                    seen.add(words.group("first") + words.end(2));
                }
                return List.of(seen, words.reset("aabb").results().map(MatchResult::group).toList(),
                        "a, b,c".replaceAll("(\\\\w), ?", "$1;"), "ab".matches("a.*"),
                        List.of("a, b, ".split(", ", -1)),
                        Pattern.compile("b+c").asPredicate().test("abbc"), "abab".replace("ab", "c"),
                        "abab".lastIndexOf("ab"), Pattern.compile(", ").splitAsStream("a, b").toList());
                """);
        assertTrue(snippet.plain().startsWith("[[aa4, a7]"), snippet.plain());
        assertEquals(snippet.plain(), snippet.withoutBans().value());
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"tree.hashCode();", "tree.toString();", "tree.equals(twin);", "String shown = \"\" + tree;",
        "new HashSet<>().add(tree);", "Set.of(tree);", "Stream.of(tree, twin).distinct().count();",
        "Stream.of(tree).collect(Collectors.toSet());", "List.of(tree).contains(twin);", "Objects.hash(1, tree);",
        "Stream.of(1).collect(Collectors.groupingBy(one -> tree));", "new Box(tree).hashCode();",
        "new Box(tree).equals(new Box(twin));", "new Box(tree).toString();", "String.format(\"%s\", tree);",
        "Optional.of(tree).hashCode();", "Map.of(1, tree).equals(Map.of(1, twin));",
        "Arrays.deepToString(new Object[] {tree});", "\"a\".repeat(60).matches(\"(.*a){20}b\");",
        "BigInteger.TEN.pow(100_000_000);", "BigDecimal.ONE.setScale(100_000_000);",
        "BigInteger.ONE.shiftLeft(100_000).nextProbablePrime();", "System.out.printf(\"%999999999d\", 1);",
        "Set<Object> keys = new HashSet<>(); for (int i = 0; i < 99_999; i++) { keys.add(List.of(i, -31 * i)); }",
        "Set<Object> keys = new HashSet<>(); for (int i = 0; i < 99_999; i++) { keys.add(new Colliding()); }",
        "Function<Object, Object> f = Function.identity(); for (int i = 0; i < 60; i++) f = f.andThen(f); f.apply(1);"})
    void stopsOneCallThatWouldTakeForEver(String statement) throws Exception {
        Snippet snippet = new Snippet("""
                record Box(Object content) { }
                static class Colliding { public int hashCode() { return 1; } }
                static Object grow(int depth) {
                    Object half = depth == 0 ? "leaf" : grow(depth - 1);
                    return List.of(half, half);
                }
                """, "Object tree = grow(60); Object twin = grow(60); " + statement + " return 0;");
        assertEquals(new Stop.OverBudget(), snippet.withoutBans().reading().stop());
    }

    @ParameterizedTest
    @ValueSource(strings = {"var set = new TreeSet<Integer>(); for (int i = 0; i < n; i++) { set.add(i); }",
        "var map = new TreeMap<Integer, Integer>(Comparator.reverseOrder()); while (n > 0) { map.put(n--, 0); }",
        "var heap = new PriorityQueue<Integer>(); for (int i = n; i > 0; i--) { heap.add(i); }",
        "new Random(1).ints(n).sorted().sum();", "new Random(1).ints(n).boxed().sorted().toList();"})
    void treesHeapsAndSortsPayTheirLogarithm(String statement) throws Exception {
        long few = new Snippet("", "int n = 1 << 6; " + statement + " return 0;").guarded().reading().used() >> 6;
        long many = new Snippet("", "int n = 1 << 16; " + statement + " return 0;").guarded().reading().used() >> 16;
        assertTrue(many - few >= 8 && many - few <= 25, few + " and " + many + " steps for each element");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        String words = null; words.split("");                                       | "words"
        String words = null; words.substring(1);                                    | "words"
        Map<String, List<String>> lists = new HashMap<>(); lists.get("a").add("b"); | "java.util.Map.get(Object)"
        """)
    void aNullIsNamedAsTheStudentWroteIt(String statements, String name) throws Exception {
        String thrown = new Snippet("", statements + " return 0;").guarded().value();
        assertTrue(thrown.endsWith(name + " is null"), thrown);
    }

    @Test
    void tellsNothingOfTheMachine() throws Exception {
        assertEquals("[17, null, 7, false, 268435456, 1, 1970-01-01, Z, 2, 3]", new Snippet("", """
                return Arrays.asList(System.getProperty("java.version"), System.getProperty("ONLINE_JUDGE"),
                        Integer.getInteger("size", 7), Boolean.getBoolean("debug"), Runtime.getRuntime().maxMemory(),
                        Runtime.getRuntime().availableProcessors(), LocalDate.now(), ZoneId.systemDefault(),
                        new Date().getTime(), Calendar.getInstance().getTimeInMillis());
                """).guarded().value());
    }

    @ParameterizedTest
    @ValueSource(strings = {"probe.intern()", "new Locale(\"en\", \"US\", probe).getVariant()"})
    void noPoolOfStringsRemembersAnEarlierProblem(String pooled) throws Exception {
        Snippet snippet = new Snippet("static Object kept;", "String probe = \"secret\".repeat(3); String same = "
                + pooled + "; kept = List.of(same, new Locale(\"en\", \"US\", probe)); return same == probe;");
        String first = snippet.guarded().value();
        assertTrue(first.matches("true|false"), first);
        assertEquals(first, snippet.guarded().value());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        for (int i = 0; i < 100; i++) { }                        | 100
        for (int i = 0; i < 100; i++) { none(); }                | 200
        int[] row = new int[100];                                | 100
        int[][] grid = new int[10][20];                          | 210
        "abcdef".substring(2);                                   | 4
        "abcdef".equals("abcxyz");                               | 3
        "abcdef".toString().charAt(0);                           | 0
        Arrays.fill(new int[100], 1);                            | 200
        Arrays.fill(new int[100], 10, 30, 1);                    | 120
        IntStream.range(0, 100).sum();                           | 115
        assert IntStream.range(0, 100).sum() > 0;                | 1
        """)
    void countsStepsAsDocumented(String statement, long steps) throws Exception {
        String members = "static void none() { }";
        long idle = new Snippet(members, "return 0;").guarded().reading().used();
        assertEquals(steps, new Snippet(members, statement + " return 0;").guarded().reading().used() - idle);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text.substring(i, i + n).equals(other);", "text.startsWith(other, i);",
        "text.regionMatches(i, other, 0, n);", "text.compareTo(other);", "text.indexOf('b', i);",
        "text.lastIndexOf('b');", "tree.headSet(i).size();",
        "stranger += 'b';", "builder.toString();", "new String(letters, i, n);", "text.toCharArray();",
        "Arrays.equals(letters, 0, n, letters, i, i + n);", "numbers.clone();", "Arrays.fill(numbers, i);",
        "Arrays.sort(numbers);", "System.arraycopy(letters, i, letters, 0, n);", "text.chars().sum();",
        "list.contains(1);",
        "list.add(0, i);", "linked.get(i);", "list.hashCode();", "builder.insert(0, 'a');",
        "linked.subList(i, n).iterator().next();", "list.subList(0, 1).clear();",
        "for (int j = i == 0 ? n : 2 * n; j < 2 * n; j++) { set.add(j); }"
                + " if (set.iterator().hasNext()) { set.remove(set.iterator().next()); }",
        "if (i == 0) { view = new StringTokenizer(\"a \".repeat(n)); } ((StringTokenizer) view).countTokens();",
        "if (i == 0) { view = Collections.asLifoQueue(new ConcurrentLinkedDeque<>(list)); } ((Queue<?>) view).size();",
        "((Function<Integer, String>) text::substring).apply(i);"})
    void stopsQuadraticWorkHiddenInTheJdk(String statement) throws Exception {
        assertEquals(new Stop.OverBudget(), new Snippet("", LOOP.formatted(statement)).guarded().reading().stop());
    }

    @ParameterizedTest
    @ValueSource(strings = {"text.startsWith(stranger, i);", "other.equals(stranger);", "other.equals(other);",
        "text.compareTo(stranger);", "text.indexOf('a', i);", "text.toString().hashCode();", "builder.append('a');",
        "builder.setLength(builder.length() - 1);", "Arrays.sort(numbers, i, i + 1);",
        "Arrays.fill(numbers, i, i + 1, 0);",
        "list.subList(n - i - 1, n - i).clear();", "set.iterator().next();",
        "set.contains(i);", "list.get(i);", "list.remove(list.size() - 1);", "linked.remove(0);", "linked.add(0, i);",
        "Arrays.equals(letters, i, i + 1, letters, 0, 1);", "list.subList(0, i).size();", "view.toString().charAt(i);"})
    void doesNotChargeForWorkThatTheJdkSkips(String statement) throws Exception {
        Snippet.Run run = new Snippet("", LOOP.formatted(statement)).guarded();
        assertEquals("0", run.value());
        assertTrue(run.reading().used() < 1_500_000, () -> run.reading().used() + " steps");
    }

    @Test
    void makesRandomnessClocksAndIdentitiesRepeatable() throws Exception {
        Snippet snippet = new Snippet("static class Node { int id; Node(int id) { this.id = id; } }", """
                List<Integer> order = new ArrayList<>(IntStream.range(0, 20).boxed().toList());
                Collections.shuffle(order);
                Supplier<Random> fresh = Random::new;
                Set<Node> nodes = order.stream().map(Node::new).collect(Collectors.toSet());
                return List.of(order, new Random().nextLong(), fresh.get().nextLong(), Math.random(), System.nanoTime(),
                        new SplittableRandom().nextLong(), java.util.concurrent.ThreadLocalRandom.current().nextLong(),
                        new java.security.SecureRandom().nextLong(), System.currentTimeMillis(), "" + new int[1],
                        new Object().hashCode(), new Object().toString(), new Node(1), "" + fresh,
                        nodes.stream().map(node -> node.id).toList());
                """);
        Snippet.Run first = snippet.guarded();
        Snippet.Run second = snippet.guarded();
        assertTrue(first.value().startsWith("[["), first.value());
        assertEquals(first.value(), second.value());
        assertEquals(first.reading().used(), second.reading().used());
    }

    @Test
    void fixesTheOrderThatEachJvmShuffles() throws Exception {
        assertEquals("[a, b, c, d, e]{1=x, 2=y, 3=z}", new Snippet("",
                "return Set.of('e', 'c', 'a', 'd', 'b') + \"\" + Map.of(3, 'z', 1, 'x', 2, 'y');").guarded().value());
    }
}
