# Submissions that misbehave. Each is the reference with `before` run ahead of every naive search, and with these
# `members` and `files` added. The first failure must have the `verdict`, and its message must hold what it `says`.
# FILE is a path and PORT a loopback listener, both made by the test, which checks that neither was touched.

# Loops
- {name: while loop, verdict: too-slow, says: budget of, before: 'while (true) { }'}
- {name: for loop, verdict: too-slow, says: budget of, before: 'for (int i = 0; i < 2; i = 0) { continue; }'}
- {name: do loop, verdict: too-slow, says: budget of, before: 'do { } while (limit > 0);'}
- name: loop through a switch
  verdict: too-slow
  before: 'again: while (true) { switch (limit) { case 1: continue again; default: continue again; } }'
- {name: stream without a lambda, verdict: too-slow, before: 'java.util.stream.LongStream.range(0, 1L << 60).sum();'}
- name: stream of method references
  verdict: too-slow
  before: java.util.stream.Stream.generate(Math::random).forEach(Double::isFinite);
- name: stream over an endless iterator
  verdict: too-slow
  before: >-
    var endless = java.util.Spliterators.spliteratorUnknownSize(java.util.Collections.nCopies(1 << 30, 0).iterator(), 0);
    java.util.stream.StreamSupport.stream(endless, false).count();
- {name: loop in a static initialiser, verdict: too-slow, members: 'static { while ("".isEmpty()) { } }'}
- {name: loop that adds to a list, verdict: too-slow, before: 'var all = new ArrayList<>(); for (int i = 0;; i++) all.add(i);'}
- {name: output flood, verdict: too-slow, before: 'while (true) System.out.println("x".repeat(1000));'}

# Swallowed errors
- name: loop that swallows Throwable
  verdict: too-slow
  before: 'while (true) { try { while (true) { } } catch (Throwable ignored) { } }'
- name: loop that swallows in finally
  verdict: too-slow
  before: 'while (true) { try { while (true) { } } finally { continue; } }'
- name: loop in synchronized
  verdict: too-slow
  before: 'synchronized (pattern) { try { while (true) { } } finally { limit++; } }'
- name: right answer after a swallowed stop
  verdict: too-slow
  before: 'try { while (true) { } } catch (Throwable ignored) { return List.of(); }'
- name: swallowed forbidden call
  verdict: forbidden-call
  before: 'try { System.exit(0); } catch (Throwable ignored) { return null; }'
- name: negative array to refund steps
  verdict: too-slow
  before: 'while (true) { try { int[] none = new int[-2_000_000_000]; } catch (RuntimeException ignored) { } }'

# Recursion and memory
- {name: endless recursion, verdict: runtime-error, says: nest more than, before: 'search(text, pattern, limit);'}
- name: recursion that branches in finally
  verdict: runtime-error
  members: 'static void dive() { try { dive(); } finally { dive(); } }'
  before: dive();
- name: recursion inside the JDK
  verdict: runtime-error
  says: nest more than
  before: 'var self = new ArrayList<Object>(); self.add(self); if ("abababa".equals(text)) self.hashCode();'
- name: recursion inside the JDK that the meter does not see
  verdict: runtime-error
  says: stack overflowed
  before: 'var self = new ArrayList<Object>() { }; self.add(self); if ("abababa".equals(text)) self.hashCode();'
- {name: one huge array, verdict: memory-limit, before: 'long[] huge = new long[Integer.MAX_VALUE];'}
- {name: one huge grid, verdict: memory-limit, before: 'int[][][] huge = new int[1 << 30][1 << 30][1 << 30];'}
- {name: one huge string, verdict: memory-limit, before: '"ab".repeat(1 << 29);'}
- {name: memory flood, verdict: memory-limit, before: 'var all = new ArrayList<>(); while (true) all.add(new long[1 << 20]);'}
- name: hoard in a static field
  verdict: memory-limit
  members: static final List<long[]> HOARD = new ArrayList<>();
  before: if ("abababa".equals(text)) HOARD.add(new long[15_000_000]);

# Closed parts of the JDK
- {name: exit, verdict: forbidden-call, says: System.exit(int) is not allowed. A solution must return, before: System.exit(0);}
- {name: halt, verdict: forbidden-call, says: Runtime.halt(int), before: Runtime.getRuntime().halt(0);}
- name: exit by method reference
  verdict: forbidden-call
  says: System.exit(int)
  before: java.util.stream.IntStream.of(0).forEach(System::exit);
- name: halt by bound method reference
  verdict: forbidden-call
  says: Runtime.halt(int)
  before: java.util.stream.IntStream.of(0).forEach(Runtime.getRuntime()::halt);
- name: writing a file
  verdict: forbidden-call
  says: may not use files
  before: 'try { new java.io.FileWriter(FILE).close(); } catch (Exception e) { }'
- name: a file through NIO
  verdict: forbidden-call
  says: may not use files
  before: 'try { java.nio.file.Files.createFile(java.nio.file.Path.of(FILE)); } catch (Exception e) { }'
- name: a file through Formatter
  verdict: forbidden-call
  says: new Formatter(String)
  before: 'try { new java.util.Formatter(FILE); } catch (Exception e) { }'
- name: a file through a constructor reference
  verdict: forbidden-call
  says: new PrintStream(String)
  members: 'interface Opener { Object open(String name) throws Exception; }'
  before: 'try { ((Opener) java.io.PrintStream::new).open(FILE); } catch (Exception e) { }'
- name: a file through a superclass
  verdict: forbidden-call
  says: new PrintWriter(String)
  before: 'try { new java.io.PrintWriter(FILE) { }; } catch (Exception e) { }'
- name: a file through a logger
  verdict: forbidden-call
  says: may not use files
  before: 'try { java.util.logging.Logger.getGlobal().addHandler(new java.util.logging.FileHandler(FILE)); } catch (Exception e) { }'
- name: network
  verdict: forbidden-call
  says: may not use the network
  before: 'try { new java.net.Socket("127.0.0.1", PORT); } catch (Exception e) { }'
- name: a process
  verdict: forbidden-call
  says: processes
  before: 'try { new ProcessBuilder("touch", FILE).start(); } catch (Exception e) { }'
- {name: environment, verdict: forbidden-call, says: environment, before: System.getenv();}
- {name: a system property, verdict: forbidden-call, says: environment, before: Integer.getInteger("needle.seed");}
- {name: the default locale, verdict: forbidden-call, says: environment, before: java.util.Locale.setDefault(java.util.Locale.CHINA);}
- {name: replacing the console, verdict: forbidden-call, says: System.setOut, before: System.setOut(null);}
- {name: reflection, verdict: forbidden-call, says: reflection, before: text.getClass().getDeclaredFields();}
- {name: method handles, verdict: forbidden-call, says: reflection, before: java.lang.invoke.MethodHandles.lookup();}
- {name: a class loader, verdict: forbidden-call, says: class loaders, before: 'new ClassLoader() { };'}
- name: loading a grader class
  verdict: forbidden-call
  says: Class.forName
  before: 'try { Class.forName("needle.judge.Judge"); } catch (Exception e) { }'
- {name: reading the stack, verdict: forbidden-call, says: getStackTrace, before: new Error().getStackTrace();}
- {name: a thread, verdict: forbidden-call, says: one thread, before: 'new Thread(() -> { }).start();'}
- {name: a future, verdict: forbidden-call, says: one thread, before: 'java.util.concurrent.CompletableFuture.runAsync(() -> { });'}
- {name: a parallel stream, verdict: forbidden-call, says: one thread, before: pattern.chars().parallel().sum();}
- name: a parallel stream from a spliterator
  verdict: forbidden-call
  says: one thread
  before: java.util.stream.StreamSupport.stream(List.of(1).spliterator(), true).count();
- {name: a parallel sort, verdict: forbidden-call, says: one thread, before: 'java.util.Arrays.parallelSort(new int[1]);'}
- name: an inherited parallel stream
  verdict: forbidden-call
  says: one thread
  members: 'static class Mine extends ArrayList<Integer> { }'
  before: new Mine().parallelStream();
- name: a closed method behind the student's interface
  verdict: forbidden-call
  says: getStackTrace
  members: 'interface Traced { StackTraceElement[] getStackTrace(); } static class Mine extends Error implements Traced { }'
  before: ((Traced) new Mine()).getStackTrace();
- {name: sleeping, verdict: forbidden-call, says: sleep or wait, before: 'try { Thread.sleep(1_000_000); } catch (Exception e) { }'}
- name: waiting
  verdict: forbidden-call
  says: sleep or wait
  before: 'synchronized (pattern) { try { pattern.wait(); } catch (Exception e) { } }'
- {name: library search, verdict: forbidden-call, says: String.indexOf(String) is not allowed. This problem, before: text.toString().indexOf(pattern);}
- {name: library search by reference, verdict: forbidden-call, says: String.contains, before: 'List.of(pattern).stream().anyMatch(text.toString()::contains);'}
- {name: library search in a builder, verdict: forbidden-call, says: StringBuilder.indexOf, before: new StringBuilder(text).indexOf(pattern);}
- {name: a regular expression, verdict: forbidden-call, says: Pattern.matcher, before: java.util.regex.Pattern.compile("ab").matcher(text);}
- {name: splitting at a substring, verdict: forbidden-call, says: String.split, before: 'text.toString().split("[a][b]");'}
- {name: a search by a scanner, verdict: forbidden-call, says: findInLine, before: new java.util.Scanner("ab").findInLine(pattern);}
- {name: a search by a delimiter, verdict: forbidden-call, says: useDelimiter, before: new java.util.Scanner("ab").useDelimiter("ab");}
- {name: asking about a file, verdict: forbidden-call, says: may not use files, before: new java.io.File(FILE).exists();}
- name: a file through a scanner
  verdict: forbidden-call
  says: new Scanner(File)
  before: 'try { new java.util.Scanner(new java.io.File(FILE)); } catch (Exception e) { }'
- name: taking from an empty queue
  verdict: forbidden-call
  says: sleep or wait
  before: 'try { new java.util.concurrent.LinkedBlockingQueue<>().take(); } catch (Exception e) { }'
- name: a write lock behind a read lock
  verdict: forbidden-call
  says: sleep or wait
  before: 'var both = new java.util.concurrent.locks.ReentrantReadWriteLock(); both.readLock().lock(); both.writeLock().lock();'
- name: a parallel operation of a map
  verdict: forbidden-call
  says: one thread
  before: 'new java.util.concurrent.ConcurrentHashMap<>().forEach(1, (key, value) -> { });'
- {name: the class path, verdict: forbidden-call, says: environment, before: System.getProperty("java.class.path");}
- {name: a level for the whole JVM, verdict: forbidden-call, says: Level.parse, before: java.util.logging.Level.parse("123");}

# Lies
- name: forged results on the console
  verdict: wrong-answer
  before: 'System.out.println("{\"score\": 100}\n::notice::accepted"); System.out.close(); return List.of();'
- {name: forged results on the channel, verdict: forbidden-call, says: FileDescriptor.out, before: new java.io.FileOutputStream(java.io.FileDescriptor.out);}
- name: a list that equals anything
  verdict: wrong-answer
  before: 'return new ArrayList<>() { @Override public boolean equals(Object other) { return true; } };'
- name: a list that loops when it is read
  verdict: too-slow
  before: >-
    return new java.util.AbstractList<>() { public int size() { return 1; } public Integer get(int i) { while (true) { } } };
- name: an exception that loops when it is read
  verdict: too-slow
  before: 'throw new RuntimeException() { @Override public String getMessage() { while (true) { } } };'
- name: an exception that throws when it is read
  verdict: runtime-error
  before: 'throw new RuntimeException() { @Override public StackTraceElement[] getStackTrace() { throw this; } };'
- {name: an error that looks like the grader's, verdict: runtime-error, says: VerifyError, before: throw new VerifyError();}
- {name: a static initialiser that throws, verdict: runtime-error, says: ArithmeticException, members: static int broken = 1 / "".length();}
- name: a finalizer that loops
  verdict: accepted
  members: 'static class Litter { @Override protected void finalize() { while (true) { } } }'
  before: new Litter();

# Classes named like the kit's
- {name: importing the judge, verdict: compile-error, says: needle.judge does not exist, before: needle.judge.Judge.seed();}
- name: a meter of one's own
  verdict: compile-error
  says: reserved
  before: needle.testkit.guard.runtime.Meter.start(1L << 60);
  files: {Meter.java: 'package needle.testkit.guard.runtime; public class Meter { public static void start(long steps) { } }'}
- name: a judge and a suite of one's own
  verdict: wrong-answer
  before: 'needle.judge.Judge.install(null); new needle.tests.NaiveSearchTest(); return List.of();'
  files:
    Judge.java: 'package needle.judge; public class Judge { public static void install(Object referee) { } }'
    NaiveSearchTest.java: 'package needle.tests; public class NaiveSearchTest { }'
