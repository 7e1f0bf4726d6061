# The part of the JDK that student code may reach. Anything else stops the code when it is reached.
#
# classes:
#   price: members
#
# A member is a name, `new`, or `*` for all methods and fields that the class itself declares in Java 17.
# `sort/3` picks the overloads with three parameters, `append(Object)` those whose parameters begin so.
# The most exact match wins. A class inherits the lines of its supertypes, except for `new`.
#
# A price is `free`, `closed REASON`, `stand-in` (see StandIns), `seeded`, or terms joined by ` + `.
# A term calls a method of Charges or Filters on `this`, `result`, an argument (`$1`) or a number.

allowed:
  java.lang.Object:
    free: new getClass
    equal(this, $1): equals
    hash(this) + hashed(this, result): hashCode
    described(this, result): toString
    size(this): clone
  java.lang.Class:
    free: getName getSimpleName desiredAssertionStatus isInstance isArray cast
  java.lang.Record:
    free: new
  java.lang.Number:
    free: new intValue longValue doubleValue floatValue shortValue byteValue
  java.lang.Enum:
    free: new name ordinal valueOf compareTo getDeclaringClass
  java.lang.Throwable:
    count(20): new fillInStackTrace
    free: getMessage getLocalizedMessage getCause initCause addSuppressed getSuppressed
    stand-in: printStackTrace/0
  java.lang.AutoCloseable:
    free: close
  java.lang.Runtime:
    free: getRuntime
  java.lang.Runnable:
    free: run
  java.lang.Comparable:
    compare(this, $1): compareTo
  java.lang.System:
    free: out err in lineSeparator
    count($5): arraycopy
    hashed($1, result): identityHashCode
    stand-in: nanoTime currentTimeMillis gc
  java.time.Instant:
    free: toEpochMilli isBefore isAfter
    stand-in: now/0
  java.time.Duration:
    free: '*'
  java.awt.Point:
    free: new x y getX getY

  # Numbers
  java.lang.Math java.lang.StrictMath:
    free: '*'
    stand-in: random
  java.lang.Integer java.lang.Long java.lang.Short java.lang.Byte java.lang.Double java.lang.Float java.lang.Boolean:
    free: '* new'
  java.lang.Integer:
    closed environment: getInteger
  java.lang.Long:
    closed environment: getLong
  java.lang.Boolean:
    closed environment: getBoolean
  java.lang.Character:
    free: '* new'
    span($2, $3): codePointCount(CharSequence)
    count($3): codePointCount(char[]) offsetByCodePoints(CharSequence)
    count($5): offsetByCodePoints(char[])
  java.math.BigInteger:
    free: ZERO ONE TWO TEN valueOf signum bitLength testBit intValueExact longValueExact min max new/2
    size($1): new/1
    size(this): negate abs not bitCount getLowestSetBit shiftRight toByteArray
    size(this) + size($1): add subtract and or xor andNot
    size(this) + bits($1): shiftLeft setBit clearBit flipBit
    multiply(this, $1): multiply divide mod remainder divideAndRemainder gcd modInverse
    multiply(this, this): sqrt toString
    power(this, $1): pow
    modPower($1, $2): modPow
    modPower(this, this): isProbablePrime nextProbablePrime
    count($1): probablePrime new(int,Random) new(int,int)
  java.math.BigDecimal:
    count(10): '* new'
  java.math.RoundingMode java.math.MathContext:
    free: '* new'
  java.util.Random java.util.SplittableRandom:
    seeded: new/0
    free: new/1
  java.util.Random:
    free: setSeed
  java.util.concurrent.ThreadLocalRandom:
    free: current
  java.security.SecureRandom:
    free: new/0
  java.util.random.RandomGenerator:
    free: nextInt nextLong nextDouble nextFloat nextBoolean nextGaussian
    size($1): nextBytes
    metered(result): ints longs doubles

  # Text
  java.lang.CharSequence:
    free: length charAt isEmpty
    metered(result): chars codePoints
    compare($1, $2): compare
    part(result): subSequence
  java.lang.String:
    free: new/0 codePointAt codePointBefore hashCode valueOf CASE_INSENSITIVE_ORDER
    size($1): new valueOf(char[]) copyValueOf endsWith
    count($3): new(char[],int) new(int[],int) new(byte[],int,int) valueOf(char[],int) copyValueOf/3
    text($1): valueOf(Object)
    copy(this, result): >-
      substring concat toCharArray getBytes/0 getBytes/1 toLowerCase toUpperCase trim strip stripLeading stripTrailing
      stripIndent translateEscapes
    count(10) + size(result): format formatted
    size(result): join
    size(this): >-
      intern isBlank contains replace split indexOf(String) lastIndexOf(String) equalsIgnoreCase compareToIgnoreCase
    times(this, $1): repeat
    span($1, $2): getChars codePointCount
    count($2): offsetByCodePoints
    equal(this, $1): contentEquals
    compare(this, $1): startsWith/1
    region(this, $2, $1, 0, 2147483647): startsWith/2
    region(this, $1, $2, $3, $4): regionMatches/4
    count($5): regionMatches/5
    scan(this, 0, result): indexOf/1
    scan(this, $2, result): indexOf/2
    scanBack(this, 2147483647, result): lastIndexOf/1
    scanBack(this, $2, result): lastIndexOf/2
    metered(result): lines
  java.lang.StringBuilder java.lang.StringBuffer:
    free: new/0 append appendCodePoint setCharAt codePointAt codePointBefore capacity
    room($1): new(int) ensureCapacity
    size($1): new append(String) append(CharSequence) append(StringBuffer) append(char[])
    text($1) + size($1): append(Object)
    span($2, $3): append(CharSequence,int)
    count($3): append(char[],int)
    shift(this, $1): delete deleteCharAt insert
    shift(this, $1) + size($2): insert(int,String) insert(int,CharSequence) insert(int,char[])
    shift(this, $1) + size($3): replace
    size(this): reverse trimToSize indexOf lastIndexOf
    size(result): substring
    span($1, $2): getChars codePointCount
    grow(this, $1): setLength
  java.lang.Appendable:
    count(1): append
  java.util.StringJoiner:
    free: new length setEmptyValue
    size($1): add
  java.util.StringTokenizer:
    size($1): new
    free: hasMoreTokens nextToken countTokens
  java.util.Formatter:
    free: new/0 new(Appendable) new(Locale) out flush
    count(20): format
  java.text.MessageFormat:
    count(10) + size(result): format(String)
  java.text.DecimalFormat:
    count(20): new/0 new/1 format/1
  java.text.CharacterIterator java.text.StringCharacterIterator:
    free: '*'
  java.text.StringCharacterIterator:
    free: new
  java.io.StringReader:
    size($1): new
  java.io.Reader:
    free: read ready
  java.io.StringWriter:
    free: new/0
  java.nio.CharBuffer:
    free: wrap/1 get/1 remaining
    part(result): wrap/3
  java.nio.charset.StandardCharsets:
    free: '*'
  java.nio.charset.Charset:
    free: forName defaultCharset name
  java.util.Locale:
    free: ROOT US UK ENGLISH CHINA CHINESE SIMPLIFIED_CHINESE getDefault forLanguageTag new

  # The console: input is empty, and output is captured.
  java.io.PrintStream java.io.PrintWriter:
    free: new(OutputStream) flush
    count(5): print println write append
    count(5) + print($1): print(String) println(String) print(char[]) println(char[])
    count(5) + text($1): print(Object) println(Object)
    count(20): printf format
  java.io.PrintWriter java.io.BufferedWriter:
    free: new(Writer)
  java.io.OutputStreamWriter java.io.BufferedOutputStream:
    free: new(OutputStream)
  java.io.BufferedWriter:
    free: newLine
  java.io.Writer:
    free: flush
    count(5): write
  java.io.InputStreamReader java.io.BufferedInputStream:
    free: new(InputStream)
  java.io.BufferedReader java.io.StreamTokenizer:
    free: new(Reader)
  java.io.BufferedReader:
    free: readLine
  java.util.logging.Logger:
    free: getName getLevel setLevel isLoggable addHandler setUseParentHandlers
    count(20): log severe warning info config fine finer finest entering exiting throwing
    stand-in: getLogger/1 getGlobal
  java.util.logging.Level:
    free: OFF SEVERE WARNING INFO CONFIG FINE FINER FINEST ALL
  java.util.logging.ConsoleHandler:
    count(100): new setLevel
  java.util.Scanner:
    count(1000): new(InputStream)
    count(20): next/0 nextLine nextInt nextLong hasNext/0 hasNextLine hasNextInt

  # Arrays
  java.util.Arrays:
    free: asList binarySearch spliterator
    size($1): fill/2 hashCode/1 deepHashCode deepEquals setAll
    stand-in: fill(int[],int)
    span($2, $3): fill/4 fill(int[],int,int) copyOfRange
    room($2): copyOf
    sort($1): sort/1 sort/2
    sortSpan($2, $3): sort/3 sort/4
    compare($1, $2): equals/2 equals/3 compare/2 compare/3 compareUnsigned/2 mismatch/2 mismatch/3
    ranges($1, $2, $3, $4, $5, $6): equals/6 equals/7 compare/6 compare/7 compareUnsigned/6 mismatch/6 mismatch/7
    size(result): toString/1 deepToString
    metered(result): stream
  java.util.Objects:
    free: '*'
    equal($1, $2): equals/2 deepEquals
    hash($1): hashCode/1
    text($1): toString/1
  java.util.BitSet:
    free: new/0 get/1 clear/1 length size isEmpty nextSetBit nextClearBit previousSetBit previousClearBit
    bits($1): new/1
    growBits(this, $1): set/1 set(int,boolean) flip/1
    bits($2): set(int,int) flip/2 clear/2 get/2
    size(this): clear/0 cardinality intersects toLongArray
    size(this) + size($1): and or xor andNot
    metered(result): stream

  # Collections
  java.lang.Iterable:
    free: iterator forEach spliterator
  java.util.Iterator java.util.Enumeration java.util.PrimitiveIterator$OfInt java.util.PrimitiveIterator$OfLong:
    free: '*'
  java.util.ListIterator:
    free: '*'
    count(4): add
  java.util.Collection:
    free: size isEmpty removeIf
    count(4): add
    times($1, 2): addAll
    lookUp(this, $1): contains remove/1
    lookUpAll(this, $1): containsAll removeAll retainAll
    size(this): toArray clear
    metered(result): stream
  java.util.List:
    free: of subList listIterator replaceAll
    size($1): copyOf of(Object[])
    walk(this, $1): get set
    count(4) + shift(this, $1): add/2
    shift(this, $1): remove(int)
    shift(this, $1) + size($2): addAll/2
    scan(this, 0, result): indexOf
    scanBack(this, 2147483647, result): lastIndexOf
    sort(this): sort
  java.util.Set:
    count(8) + hash($1): add
    size(result) + ordered(result): of copyOf
  java.util.Queue java.util.Deque:
    free: '*'
    count(4): add offer
    times($1, 2): addAll
    size(this): contains remove/1
  java.util.Deque:
    count(4): addFirst addLast offerFirst offerLast push
    size(this): removeFirstOccurrence removeLastOccurrence
  java.util.SortedSet java.util.NavigableSet java.util.SortedMap java.util.NavigableMap java.util.Map$Entry:
    free: '*'
  java.util.Map:
    free: size isEmpty keySet values entrySet forEach replaceAll entry
    hash($1): get getOrDefault containsKey remove replace computeIfPresent
    count(8) + hash($1): put putIfAbsent merge compute computeIfAbsent
    times($1, 8): putAll
    size(this): containsValue clear
    size(result) + ordered(result): of ofEntries copyOf
  ? java.util.ArrayList java.util.Vector java.util.ArrayDeque java.util.PriorityQueue java.util.HashSet
    java.util.LinkedHashSet java.util.HashMap java.util.LinkedHashMap java.util.Hashtable
    java.util.WeakHashMap java.util.IdentityHashMap java.util.concurrent.ConcurrentHashMap
  : size($1): new
    free: new/0
    room($1): new(int)
  ? java.util.LinkedList java.util.TreeSet java.util.TreeMap java.util.concurrent.ConcurrentSkipListSet
    java.util.concurrent.ConcurrentSkipListMap
  : free: new/0
    times($1, 4): new
  java.util.ArrayList:
    room($1): ensureCapacity
    size(this): trimToSize
  java.util.AbstractList:
    free: modCount
  java.util.LinkedHashMap:
    free: removeEldestEntry
  java.util.PriorityQueue:
    free: comparator
  java.util.Vector:
    free: elementAt firstElement lastElement elements setElementAt
    count(4): addElement
  java.util.Stack:
    free: new peek pop empty
    count(4): push
  ? java.util.AbstractCollection java.util.AbstractList java.util.AbstractSet java.util.AbstractMap
    java.util.AbstractMap$SimpleEntry java.util.AbstractMap$SimpleImmutableEntry java.util.EnumMap
  : free: new
  java.util.EnumSet:
    free: '*'
  java.util.Collections:
    free: '*'
    sort($1): sort
    size($1): reverse fill copy min max rotate replaceAll frequency disjoint list shuffle/2
    size($2): addAll
    count($1): nCopies
    multiply($1, $2): indexOfSubList lastIndexOfSubList
    stand-in: shuffle/1
  java.util.Comparator:
    free: '*'
    compare($1, $2): compare
  java.util.Optional java.util.OptionalInt java.util.OptionalLong java.util.OptionalDouble:
    free: '*'
  java.util.IntSummaryStatistics java.util.LongSummaryStatistics java.util.DoubleSummaryStatistics:
    free: '* new'
  ? java.util.concurrent.atomic.AtomicInteger java.util.concurrent.atomic.AtomicLong
    java.util.concurrent.atomic.AtomicBoolean java.util.concurrent.atomic.AtomicReference
  : free: '* new'
  java.lang.ThreadLocal:
    free: new withInitial get set remove

  # Streams pay for each element at their source, and for each lambda that they call.
  java.util.stream.BaseStream:
    free: iterator spliterator sequential unordered isParallel onClose
  java.util.stream.StreamSupport:
    sequential(result) + metered(result): '*'
  java.util.Spliterator java.util.Spliterators:
    free: '*'
  java.util.Spliterators$AbstractSpliterator java.util.Spliterators$AbstractIntSpliterator:
    free: new
  java.util.stream.Stream java.util.stream.IntStream java.util.stream.LongStream java.util.stream.DoubleStream:
    free: '*'
    metered(result): of iterate generate
    closed threads: parallel
  java.util.stream.IntStream java.util.stream.LongStream:
    metered(result): range rangeClosed
  java.util.stream.Stream$Builder java.util.stream.IntStream$Builder java.util.stream.LongStream$Builder:
    count(4): add accept
    metered(result): build
  java.util.stream.Collectors java.util.stream.Collector:
    free: '*'
  ? java.util.function.Function java.util.function.BiFunction java.util.function.UnaryOperator
    java.util.function.BinaryOperator java.util.function.Predicate java.util.function.BiPredicate
    java.util.function.Consumer java.util.function.BiConsumer java.util.function.Supplier
    java.util.function.BooleanSupplier java.util.function.IntFunction java.util.function.IntPredicate
    java.util.function.IntConsumer java.util.function.IntSupplier java.util.function.IntUnaryOperator
    java.util.function.IntBinaryOperator java.util.function.IntToLongFunction java.util.function.IntToDoubleFunction
    java.util.function.LongFunction java.util.function.LongPredicate java.util.function.LongConsumer
    java.util.function.LongSupplier java.util.function.LongUnaryOperator java.util.function.LongBinaryOperator
    java.util.function.LongToIntFunction java.util.function.ToIntFunction java.util.function.ToIntBiFunction
  : free: '*'
  ? java.util.function.ToLongFunction java.util.function.ToLongBiFunction java.util.function.ToDoubleFunction
    java.util.function.ToDoubleBiFunction java.util.function.ObjIntConsumer java.util.function.ObjLongConsumer
    java.util.function.ObjDoubleConsumer java.util.function.LongToDoubleFunction java.util.function.DoubleFunction
    java.util.function.DoublePredicate java.util.function.DoubleConsumer java.util.function.DoubleSupplier
    java.util.function.DoubleUnaryOperator java.util.function.DoubleBinaryOperator
    java.util.function.DoubleToIntFunction java.util.function.DoubleToLongFunction java.util.concurrent.Callable
  : free: '*'

# What a student is told of a member that is not listed: the first reason with a prefix of `class.member`.
# A prefix that begins with a dot is compared with the member alone.
reasons:
  exit: java.lang.System.exit java.lang.Runtime.exit java.lang.Runtime.halt java.lang.Runtime.addShutdownHook
  waiting: .sleep .wait .notify .park .await
  threads: .parallel java.lang.Thread java.util.concurrent. java.util.Timer java.lang.ref.
  processes: java.lang.Process java.lang.Runtime.exec
  environment: java.lang.System. java.lang.Runtime. java.lang.management. java.util.Locale. java.util.TimeZone.
  network: java.net. javax.net. java.rmi. javax.naming. java.nio.channels.Socket java.nio.channels.ServerSocket
  files: >-
    java.io.File java.io.RandomAccessFile java.io.Print java.nio.file. java.nio.channels. java.util.Formatter.
    java.util.zip. java.util.logging.FileHandler
  reflection: >-
    java.lang.Class java.lang.reflect. java.lang.invoke. java.lang.Module java.lang.Stack .getStackTrace
    java.util.ServiceLoader sun.
