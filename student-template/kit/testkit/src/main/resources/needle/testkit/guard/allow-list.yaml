# The part of the JDK that student code may reach. Anything else stops the code when it is reached.
#
# classes, or whole packages as in java.time.*:
#   price: members
#
# A member is a name, `new`, or `*` for all methods and fields that the class itself declares.
# `sort/3` picks the overloads with three parameters, `append(Object)` those whose parameters begin so.
# The most exact match wins. A class inherits the lines of its supertypes, except for `new`, and an inherited name
# wins over a `*`.
#
# A price is `free`, `closed REASON`, or parts joined by ` + `. The part `stand-in` runs the method of the same name in
# the package needle.testkit.guard.runtime instead. Any other part is a term: a call of a method in that package on
# `this`, `result`, an argument (`$1`), a number, or `call`, which is the member's name for a message. A term on `all`
# runs on each object that the call takes or gives. A term that gives a value replaces its last operand with it, or,
# if it has no operands, passes it as one more argument, which picks another overload.

allowed:
  java.lang.Object:
    free: new getClass finalize
    equal(this, $1): equals/1
    hash(this) + hashed(this, result): hashCode/0
    show(this) + described(this, result): toString/0
    count(4) + size(this) + cloned(result): clone
  java.lang.Class:
    free: >-
      desiredAssertionStatus isInstance isArray cast isEnum isInterface isPrimitive isRecord isAssignableFrom
      getComponentType componentType getSuperclass getName
    count(5): >-
      getSimpleName getCanonicalName getTypeName getPackageName getPackage getEnclosingClass getDeclaringClass
      isAnonymousClass isLocalClass isMemberClass
    count(5) + size(result): getEnumConstants
  java.lang.Package:
    free: getName
  java.lang.reflect.Array:
    count(3): '*'
    count(4) + room($2): newInstance(Class,int)
    count(4) + grid($2): newInstance(Class,int[])
  java.lang.Record:
    free: new
  java.lang.Number:
    free: '* new'
  java.lang.Enum:
    free: new name ordinal compareTo getDeclaringClass
    count(2): valueOf
  java.lang.Throwable:
    exception(): new fillInStackTrace
    count(1): getMessage getLocalizedMessage getCause initCause
    count(4): addSuppressed
    size(result): getSuppressed
    trim(this): printStackTrace
  java.lang.AutoCloseable:
    free: close
  java.lang.Runnable:
    free: run
  java.lang.Comparable:
    compare(this, $1): compareTo
  java.lang.Runtime:
    free: getRuntime
    stand-in: gc maxMemory totalMemory freeMemory availableProcessors version
  java.lang.Runtime$Version:
    count(2): feature interim update patch
  java.lang.System:
    free: out err in lineSeparator
    count(1) + count($5): arraycopy
    stand-in: nanoTime currentTimeMillis gc identityHashCode console
    count(10) + stand-in: getProperty
    count(4) + stand-in: getLogger/1
  java.lang.ThreadLocal java.lang.InheritableThreadLocal:
    count(10): new
  java.lang.ThreadLocal:
    count(10): withInitial
    count(1): get set remove initialValue
  java.awt.Point:
    free: new x y getX getY translate move setLocation

  # Numbers
  java.lang.Math java.lang.StrictMath:
    free: '*'
    count(1): sqrt floor ceil rint round floorMod floorDiv
    count(4): pow exp expm1 log log10 log1p sin cos tan asin acos atan atan2 sinh cosh tanh cbrt hypot IEEEremainder
    count(20): fma
    count(1) + stand-in: random
  ? java.lang.Integer java.lang.Long java.lang.Short java.lang.Byte java.lang.Double java.lang.Float java.lang.Boolean
    java.lang.Character
  :
    free: '* new equals/1 hashCode/0 compareTo'
    count(3): toString/1
  java.lang.Integer java.lang.Long:
    count(4): toString/2 toBinaryString toHexString toOctalString toUnsignedString
  java.lang.Integer java.lang.Long java.lang.Short java.lang.Byte java.lang.Double java.lang.Float:
    count(2) + size($1): valueOf(String) new(String)
  java.lang.Integer:
    count(2) + size($1): parseInt parseUnsignedInt decode
    count(10) + unset($1): getInteger
    span($2, $3): parseInt/4 parseUnsignedInt/4
  java.lang.Long:
    count(2) + size($1): parseLong parseUnsignedLong decode
    count(10) + unset($1): getLong
    span($2, $3): parseLong/4 parseUnsignedLong/4
  java.lang.Short:
    count(2) + size($1): parseShort decode
  java.lang.Byte:
    count(2) + size($1): parseByte decode
  java.lang.Integer java.lang.Long java.lang.Double java.lang.Float:
    closed reflection: resolveConstantDesc
  java.lang.Double:
    count(5) + size($1): parseDouble
  java.lang.Float:
    count(5) + size($1): parseFloat
  java.lang.Boolean:
    count(10) + unset($1): getBoolean
  java.lang.Character:
    span($2, $3): codePointCount(CharSequence)
    count($3): codePointCount(char[]) offsetByCodePoints(CharSequence)
    count($5): offsetByCodePoints(char[])
    count(100): getName codePointOf
  java.lang.Character$UnicodeBlock java.lang.Character$UnicodeScript:
    count(3): '*'
  java.math.BigInteger:
    free: >-
      ZERO ONE TWO TEN signum bitLength testBit intValue longValue intValueExact longValueExact shortValueExact
      byteValueExact
    count(1): valueOf
    compare(this, $1): min max
    count(2) + size(all): new(byte[]) new(int,byte[])
    count(2) + parse($1): new(String)
    count(1) + size(this): negate abs not bitCount getLowestSetBit toByteArray doubleValue floatValue
    count(1) + size(result): shiftRight
    count(1) + size(this) + size($1): add subtract and or xor andNot
    count(1) + size(this) + bits($1): shiftLeft setBit clearBit flipBit
    count(2) + multiply(this, $1): multiply
    count(3) + multiply(this, $1) + multiply(this, $1): divide mod remainder divideAndRemainder
    euclid(this, $1): gcd modInverse
    root(this): sqrt sqrtAndRemainder
    decimal(this) + size(result): toString/1
    count(4) + power(this, $1): pow
    count(20) + multiply(this, $2) + modPower($1, $2): modPow
    testPrime(this): isProbablePrime
    nextPrime(this): nextProbablePrime
    findPrime($1): probablePrime new(int,int)
    count(4) + count($1): new(int,Random)
  java.math.BigDecimal:
    count(2) + decimal(all): '* new'
    free: signum scale
    power(this, $1) + decimal(all): pow
    digits($1) + decimal(all): setScale movePointLeft movePointRight
    digits($2) + decimal(all): divide(BigDecimal,int,RoundingMode) divide(BigDecimal,int,int)
  java.math.RoundingMode java.math.MathContext:
    count(1): '* new'
  java.util.Random java.util.SplittableRandom:
    count(2) + seed(): new/0
    count(2): new/1
  java.util.Random:
    count(1): setSeed next
  java.util.SplittableRandom:
    count(2): split
  java.util.concurrent.ThreadLocalRandom:
    free: current
  java.security.SecureRandom:
    count(2): new/0
  java.util.random.RandomGenerator:
    count(1): nextInt nextLong nextDouble nextFloat nextBoolean
    count(4): nextGaussian nextExponential
    size($1): nextBytes
    count(10) + metered(result): ints longs doubles
    count(2) + stand-in: getDefault
  java.util.UUID:
    count(20) + size(all): '* new'
    count(20) + stand-in: randomUUID
  java.util.BitSet:
    free: get/1 clear/1 length size isEmpty
    count(2): new/0
    bits($1): new/1
    growBits(this, $1): set/1 set(int,boolean) flip/1
    growBits(this, $2) + bits($1, $2): set(int,int) flip/2
    bits($1, $2): clear/2 get/2
    scanBits(this, $1, result): nextSetBit nextClearBit
    scanBitsBack(this, $1, result): previousSetBit previousClearBit
    size(this): clear/0 cardinality intersects
    size(result): toLongArray toByteArray valueOf
    size(this) + size($1): and or xor andNot
    size(this) + metered(result): stream

  # Text
  java.lang.CharSequence:
    free: length charAt isEmpty
    count(10) + metered(result): chars codePoints
    readIfForeign($1) + readIfForeign($2) + compare($1, $2): compare
    part(result): subSequence
  java.lang.String:
    free: new/0 codePointAt codePointBefore hashCode toString
    counted(result): CASE_INSENSITIVE_ORDER
    count(2): valueOf
    size($1): new valueOf(char[]) copyValueOf
    count($3): new(char[],int) new(int[],int) new(byte[],int,int) valueOf(char[],int) copyValueOf/3
    count($4): new(byte[],int,int,int)
    text($1): valueOf(Object)
    copy(this, result): substring concat toCharArray getBytes
    stripped(this, result): trim strip stripLeading stripTrailing
    size(this): toLowerCase toUpperCase translateEscapes replace(char)
    count(30) + times(this, 4): stripIndent
    count(30) + times(this, 4) + room($1) + size(result): indent
    count(1): transform
    format($1) + showEach($2) + size(result): format(String)
    format($2) + showEach($3) + size(result): format(Locale)
    format(this) + showEach($1) + size(result): formatted
    count(2) + size($2) + size(result): join
    stand-in: intern
    blanks(this): isBlank
    times(this, $1): repeat
    span($1, $2): getChars getBytes/4 codePointCount
    count($2): offsetByCodePoints
    readIfForeign($1) + sameContent(this, $1): contentEquals
    compare(this, $1): startsWith/1
    region(this, $2, $1, 0, 2147483647): startsWith/2
    suffix(this, $1): endsWith
    region(this, $1, $2, $3, $4): regionMatches/4
    caseless(this, $2, $3, $4, $5): regionMatches/5
    caseless(this, 0, $1, 0, 2147483647): equalsIgnoreCase compareToIgnoreCase
    scan(this, 0, result): indexOf(int)
    scan(this, $2, result): indexOf(int,int)
    scanBack(this, 2147483647, result): lastIndexOf(int)
    scanBack(this, $2, result): lastIndexOf(int,int)
    copied($1) + search(this, $1, 0): contains
    copied($1) + replace(this, $1, $2) + copy(this, result): replace(CharSequence)
    stand-in + parts(result): split
    stand-in + size(result): replaceAll replaceFirst
    count(5) + stand-in: matches
    count(10) + size(this) + metered(result): lines
  java.lang.String java.lang.StringBuilder java.lang.StringBuffer:
    search(this, $1, 0): indexOf(String)
    search(this, $1, $2): indexOf(String,int)
    searchBack(this, $1, 2147483647): lastIndexOf(String)
    searchBack(this, $1, $2): lastIndexOf(String,int)
  java.lang.StringBuilder java.lang.StringBuffer:
    free: new/0 append(char) setCharAt codePointAt codePointBefore capacity
    count(1): append appendCodePoint
    count(5): append(double) append(float)
    room($1): new(int) ensureCapacity
    size($1): new append(String) append(CharSequence) append(StringBuffer) append(char[])
    text($1) + size($1): append(Object)
    span($2, $3): append(CharSequence,int)
    count($3): append(char[],int)
    count(1) + move(this, $1): deleteCharAt insert
    count(1) + move(this, $2): delete
    move(this, $1) + size($2): insert(int,String) insert(int,CharSequence) insert(int,char[])
    move(this, $1) + span($3, $4): insert(int,CharSequence,int)
    move(this, $1) + count($4): insert(int,char[],int)
    move(this, $1) + text($2) + size($2): insert(int,Object)
    move(this, $2) + size($3): replace
    size(this): reverse trimToSize
    size(result): substring
    span($1, $2): getChars codePointCount
    count($2): offsetByCodePoints
    grow(this, $1): setLength
  java.lang.Appendable:
    count(1): append(char)
    count(1) + size($1): append(CharSequence)
    span($2, $3): append(CharSequence,int)
  java.util.StringJoiner:
    count(2) + size(all): new setEmptyValue
    free: length
    count(2) + size($1): add
    count(2) + size(result): merge
  java.util.StringTokenizer:
    times(all, 2): new
    count(2): hasMoreTokens nextToken
    count(20) + count(result): countTokens
  java.util.regex.Pattern:
    free: '*'
    compile($1): compile
    count(2) + size($1): quote
    count(10) + matched($1): matcher
    count(10) + matched($1) + parts(result): split
    count(20) + matched($1) + metered(result): splitAsStream
    compile($1) + matched($2): matches
    stand-in: asPredicate asMatchPredicate
  java.util.regex.Matcher java.util.regex.MatchResult:
    count(3): '*'
  java.util.regex.Matcher:
    count(3) + matched($1): reset/1
    count(3) + size($2): appendReplacement
    count(3) + size(result): replaceAll replaceFirst quoteReplacement
    count(10) + metered(result): results
  java.util.Formatter:
    count(10): new/0 new(Appendable) new(Locale) new(PrintStream) new(OutputStream)
    free: out flush locale ioException
    format($1) + showEach($2): format(String)
    format($2) + showEach($3): format(Locale)
  java.text.*:
    count(100) + times(all, 10): '* new'
  java.text.MessageFormat:
    count(100) + times($1, 10) + showEach($2) + size(result): format(String)
  java.text.CharacterIterator java.text.StringCharacterIterator java.text.ParsePosition java.text.FieldPosition:
    free: '*'
  java.text.StringCharacterIterator java.text.ParsePosition java.text.FieldPosition:
    free: new
  java.text.Collator:
    count(10) + times(all, 10): compare
  java.text.Normalizer$Form:
    free: '*'
  java.util.Locale java.util.Locale$Category:
    count(20) + fresh(all): '*'
  java.util.Locale:
    count(20) + fresh(all): new
    count(2000): getAvailableLocales getISOCountries getISOLanguages
    closed environment: setDefault
  java.util.Locale$Builder:
    count(20) + size(all): '* new'
  java.util.Base64 java.util.Base64$Encoder java.util.Base64$Decoder java.util.HexFormat:
    count(2) + size(all): '*'
  java.util.zip.CRC32 java.util.zip.Adler32:
    count(2): new
  java.util.zip.Checksum:
    count(1): getValue reset update(int)
    size($1): update
    count($3): update/3

  # Buffers
  java.nio.Buffer java.nio.ByteOrder:
    free: '*'
  ? java.nio.ByteBuffer java.nio.CharBuffer java.nio.ShortBuffer java.nio.IntBuffer java.nio.LongBuffer
    java.nio.FloatBuffer java.nio.DoubleBuffer
  :
    count(1): '*'
    room($1): allocate
    size(this): compact
    compare(this, $1): mismatch
    count($3): get/3 put/3
    count($4): get/4 put/4
  java.nio.ByteBuffer:
    size($1): get(byte[]) put(byte[]) put(ByteBuffer)
    size($2): get(int,byte[]) put(int,byte[])
    count($3): get(byte[],int) put(byte[],int)
    count($4): get(int,byte[],int) put(int,byte[],int)
    room($1) + stand-in: allocateDirect
  java.nio.CharBuffer:
    size($1): get(char[]) put(char[]) put(CharBuffer) put(String) read
    size($2): get(int,char[]) put(int,char[])
    count($3): get(char[],int) put(char[],int)
    count($4): get(int,char[],int) put(int,char[],int)
    count(2) + read($1): wrap(CharSequence)
    span($2, $3): put(String,int)
  java.nio.ShortBuffer:
    size($1): get(short[]) put(short[]) put(ShortBuffer)
    size($2): get(int,short[]) put(int,short[])
    count($3): get(short[],int) put(short[],int)
    count($4): get(int,short[],int) put(int,short[],int)
  java.nio.IntBuffer:
    size($1): get(int[]) put(int[]) put(IntBuffer)
    size($2): get(int,int[]) put(int,int[])
    count($3): get(int[],int) put(int[],int)
    count($4): get(int,int[],int) put(int,int[],int)
  java.nio.LongBuffer:
    size($1): get(long[]) put(long[]) put(LongBuffer)
    size($2): get(int,long[]) put(int,long[])
    count($3): get(long[],int) put(long[],int)
    count($4): get(int,long[],int) put(int,long[],int)
  java.nio.FloatBuffer:
    size($1): get(float[]) put(float[]) put(FloatBuffer)
    size($2): get(int,float[]) put(int,float[])
    count($3): get(float[],int) put(float[],int)
    count($4): get(int,float[],int) put(int,float[],int)
  java.nio.DoubleBuffer:
    size($1): get(double[]) put(double[]) put(DoubleBuffer)
    size($2): get(int,double[]) put(int,double[])
    count($3): get(double[],int) put(double[],int)
    count($4): get(int,double[],int) put(int,double[],int)
  java.nio.charset.StandardCharsets java.nio.charset.CodingErrorAction java.nio.charset.CoderResult:
    free: '*'
  java.nio.charset.Charset:
    count(5) + size(all): forName defaultCharset name displayName isSupported encode decode newEncoder newDecoder
  java.nio.charset.CharsetEncoder java.nio.charset.CharsetDecoder:
    count(5) + size(all): '*'

  # Time. Every clock is the counting one of Clocks.
  ? java.time.* java.time.temporal.* java.time.chrono.ChronoLocalDate java.time.chrono.ChronoLocalDateTime
    java.time.chrono.ChronoZonedDateTime java.time.zone.ZoneRules
  :
    count(5) + times(all, 5): '*'
  java.time.*:
    count(5) + clock(): now/0
    count(5) + clockIn($1): now(ZoneId)
    count(100) + times(all, 5): parse format
  java.time.LocalDate:
    count(10) + metered(result): datesUntil
  java.time.Clock:
    free: new
    stand-in: systemUTC systemDefaultZone system
    closed environment: tickMillis tickSeconds tickMinutes
  java.time.InstantSource:
    closed environment: system
  java.time.ZoneId:
    stand-in: systemDefault
  java.time.format.*:
    count(100) + times(all, 10): '* new'
  java.util.Date:
    count(10) + size(all): '* new'
    count(2) + currentTimeMillis(): new/0
  java.util.Calendar java.util.GregorianCalendar:
    count(20): '*'
  java.util.Calendar:
    count(100) + setToNow(result): getInstance
  java.util.GregorianCalendar:
    count(100): new(int)
    count(100) + setToNow(result): new/0 new(TimeZone) new(Locale)
  java.util.TimeZone:
    count(20): getTimeZone getID getRawOffset getOffset toZoneId useDaylightTime inDaylightTime getDSTSavings
    count(20) + stand-in: getDefault
  java.util.concurrent.TimeUnit:
    free: NANOSECONDS MICROSECONDS MILLISECONDS SECONDS MINUTES HOURS DAYS values
    count(1): valueOf of toChronoUnit convert toNanos toMicros toMillis toSeconds toMinutes toHours toDays

  # Streams of bytes and characters in memory. The console's input is empty, and its output is captured.
  ? java.io.InputStream java.io.OutputStream java.io.Reader java.io.Writer java.io.StringWriter
    java.io.CharArrayWriter java.io.ByteArrayOutputStream
  :
    count(4): new/0
  java.io.StringWriter java.io.CharArrayWriter java.io.ByteArrayOutputStream:
    room($1): new(int)
  java.io.StringReader java.io.CharArrayReader java.io.ByteArrayInputStream:
    size($1): new
  java.io.InputStreamReader java.io.DataInputStream java.io.BufferedInputStream java.io.PushbackInputStream:
    count(100): new(InputStream)
  ? java.io.OutputStreamWriter java.io.DataOutputStream java.io.BufferedOutputStream java.io.PrintStream
    java.io.PrintWriter
  :
    count(100): new(OutputStream)
  java.io.BufferedReader java.io.LineNumberReader java.io.PushbackReader java.io.StreamTokenizer:
    count(100): new(Reader)
  java.io.PrintWriter java.io.BufferedWriter:
    count(100): new(Writer)
  java.io.BufferedInputStream:
    count(100) + bits($2): new(InputStream,int)
  java.io.BufferedOutputStream:
    count(100) + bits($2): new(OutputStream,int)
  ? java.io.InputStream java.io.Reader java.io.DataInput java.io.DataOutput java.io.DataInputStream
    java.io.StreamTokenizer java.io.PushbackReader java.io.PushbackInputStream
  :
    count(2) + size(all): '*'
  java.io.InputStream java.io.Reader:
    count(2) + count(result): read/3 skip transferTo
  java.io.BufferedReader:
    count(100) + bits($2): new(Reader,int)
    count(2) + size(result): readLine
    count(10) + metered(result): lines
  java.io.BufferedWriter:
    count(100) + bits($2): new(Writer,int)
    count(2): newLine
  java.io.Flushable:
    count(2): flush
  java.io.OutputStream java.io.Writer:
    count(2) + size(all): write
    count(2) + count($3): write/3
  java.io.ByteArrayOutputStream:
    free: size reset
    size(all): toByteArray writeBytes toString/1
  java.io.CharArrayWriter:
    free: size reset
    size(result): toCharArray
  java.io.StringWriter:
    free: getBuffer
  java.io.PrintStream java.io.PrintWriter:
    free: checkError
    count(8): print println
    count(8) + print($1): print(String) println(String) print(char[]) println(char[])
    count(8) + text($1) + print($1): print(Object) println(Object)
    count(8) + format($1) + showEach($2): printf(String) format(String)
    count(8) + format($2) + showEach($3): printf(Locale) format(Locale)
  java.util.Scanner:
    count(1000): new(InputStream) new(Readable)
    count(1000) + times($1, 4): new(String)
    count(100): >-
      useLocale useRadix locale radix reset delimiter ioException hasNext/0 hasNextLine hasNextInt hasNextLong
      hasNextShort hasNextByte hasNextDouble hasNextFloat hasNextBoolean hasNextBigInteger hasNextBigDecimal
    count(50) + size(all): >-
      next/0 nextLine nextInt nextLong nextShort nextByte nextDouble nextFloat nextBoolean nextBigInteger
      nextBigDecimal
    count(100) + plainDelimiter($1, call): useDelimiter
    count(10) + metered(30, result): tokens

  # The name of a file is only text. Nothing here opens one or asks about one.
  java.io.File:
    count(5) + size(all): new(String) new(File) getName getPath getParent getParentFile isAbsolute toPath
    free: separator separatorChar pathSeparator pathSeparatorChar
  java.nio.file.Path:
    count(20) + size(all): >-
      of(String) resolve resolveSibling getFileName getParent getName getNameCount normalize isAbsolute startsWith
      endsWith toFile
  java.nio.file.Paths:
    count(20) + size(all): get(String)

  # Logging
  java.lang.System$Logger:
    free: getName isLoggable
    count(2): log(System$Logger$Level,String) log(System$Logger$Level,Supplier)
    count(2) + text($2): log(System$Logger$Level,Object)
  java.lang.System$Logger$Level:
    free: '*'
  java.util.logging.Logger:
    free: GLOBAL_LOGGER_NAME getName getLevel isLoggable getParent getFilter getUseParentHandlers
    count(20): setLevel setFilter addHandler removeHandler setUseParentHandlers
    size(result): getHandlers
    count(2): log logp severe warning info config fine finer finest entering exiting throwing
    stand-in: getLogger/1 getGlobal
    count(20) + stand-in: getAnonymousLogger/0
  java.util.logging.Level:
    free: OFF SEVERE WARNING INFO CONFIG FINE FINER FINEST ALL getName intValue
    count(20): getLocalizedName
    count(50) + stand-in: parse
  java.util.logging.LogManager:
    free: getLogManager
    stand-in: reset
  ? java.util.logging.Handler java.util.logging.ConsoleHandler java.util.logging.StreamHandler
    java.util.logging.Formatter java.util.logging.SimpleFormatter
  :
    count(100): new
  java.util.logging.Handler:
    count(5): setLevel getLevel setFormatter getFormatter setFilter getFilter setEncoding isLoggable flush close
    count(200): publish
  java.util.logging.Formatter java.util.logging.Filter:
    count(200) + size(all): '*'
  java.util.logging.LogRecord:
    free: >-
      getLevel setLevel getMessage setMessage getLoggerName setLoggerName getParameters setParameters getThrown
      getMillis getInstant getSequenceNumber getSourceClassName setSourceClassName getSourceMethodName
      setSourceMethodName getLongThreadID
    count(10) + stamp(result): new
    trim($1): setThrown

  # Arrays
  java.util.Arrays:
    count(1): asList spliterator
    size($1): fill/2 setAll
    stand-in: fill(int[],int)
    span($2, $3): fill/4 fill(int[],int,int) copyOfRange
    room($2): copyOf
    halve($1): binarySearch/2
    halve($2, $3): binarySearch/4
    natural(): binarySearch(Object[],Object) binarySearch(Object[],int,int,Object)
    order($3): binarySearch(Object[],Object,Comparator)
    order($5): binarySearch(Object[],int,int,Object,Comparator)
    sort($1): sort/1
    sort($1, $2, $3): sort/3
    size($1) + natural(): sort(Object[])
    span($2, $3) + natural(): sort(Object[],int,int)
    size($1) + order($2): sort(Object[],Comparator)
    span($2, $3) + order($4): sort(Object[],int,int,Comparator)
    sameContent($1, $2): equals/2
    compare($1, $2): compare/2 compareUnsigned/2 mismatch/2
    ranges($1, $2, $3, $4, $5, $6): equals/6 compare/6 compareUnsigned/6 mismatch/6
    count(1) + compare($1, $2): equals/3 compare/3 mismatch/3
    count(1) + ranges($1, $2, $3, $4, $5, $6): equals/7 compare/7 mismatch/7
    deepEqual($1, $2): deepEquals
    hashEach($1): hashCode/1
    hashDeeply($1): deepHashCode
    showEach($1) + size(result): toString/1
    showDeeply($1) + size(result): deepToString
    count(10) + metered(result): stream
  java.util.Objects:
    free: '*'
    equal($1, $2): equals/2
    deepEqual($1, $2): deepEquals
    hash($1) + hashed($1, result): hashCode/1
    hashEach($1): hash
    text($1): toString/1
    show($1) + described($1, result): toString/2

  # Collections. What a method costs depends on the collection that it meets, not on the type of the variable.
  java.lang.Iterable:
    firstBucket(this) + shifting(this, result): iterator
    count(1): spliterator
    size(this): forEach
  ? java.util.Iterator java.util.ListIterator java.util.Enumeration java.util.PrimitiveIterator
    java.util.PrimitiveIterator$OfInt java.util.PrimitiveIterator$OfLong java.util.PrimitiveIterator$OfDouble
  :
    free: '*'
  java.util.Iterator:
    count(1): remove
  java.util.ListIterator:
    count(4): add
  java.util.Collection:
    free: isEmpty
    counting(this): size
    add(this, $1): add
    addAll(this, $1): addAll
    find(this, $1): contains
    find(this, $1) + close(this): remove/1
    containsAll(this, $1): containsAll
    removeAll(this, $1): removeAll
    findEach(this, $1): retainAll
    size(this): toArray removeIf
    size(this) + shiftTail(this): clear
    count(10) + metered(result): stream
  java.util.List:
    count(2): of
    size($1): of(Object[])
    copy($1, result): copyOf
    count(1) + walk(this, $1) + view(this, result) + noteTail(this, $2, result): subList
    shifting(this, result): listIterator/0
    walk(this, $1) + shifting(this, result): listIterator/1
    walk(this, $1): get
    set(this, $1): set
    count(4) + shift(this, $1): add/2
    count(1) + shift(this, $1): remove(int)
    find(this, $1) + close(this): remove(Object)
    shift(this, $1) + times($2, 2): addAll/2
    find(this, $1): indexOf
    findLast(this, $1): lastIndexOf
    size(this): replaceAll
    size(this) + order($1): sort
  java.util.Set:
    hash(all) + fixOrder(result): of
    hashEach($1) + fixOrder(result): of(Object[])
    hashAll($1) + fixOrder(result): copyOf
  java.util.Queue:
    free: peek element
    add(this, $1): offer
    count(1) + change(this): poll remove/0
  java.util.Deque:
    free: getFirst getLast peekFirst peekLast descendingIterator
    count(1): pop pollFirst pollLast removeFirst removeLast
    count(4): addFirst addLast offerFirst offerLast push
    find(this, $1): removeFirstOccurrence
    findLast(this, $1): removeLastOccurrence
  java.util.SortedSet:
    asGiven(result): comparator
    count(1): first last
    range(result): headSet tailSet subSet
  java.util.NavigableSet:
    descend(this): lower floor ceiling higher
    count(2) + change(this): pollFirst pollLast
    count(2): descendingIterator
    view(this, result): descendingSet
    range(result): headSet tailSet subSet
  java.util.SortedMap:
    asGiven(result): comparator
    count(1): firstKey lastKey
    range(result): headMap tailMap subMap
  java.util.NavigableMap:
    descend(this): lowerKey floorKey ceilingKey higherKey lowerEntry floorEntry ceilingEntry higherEntry
    count(2): firstEntry lastEntry
    count(2) + change(this): pollFirstEntry pollLastEntry
    view(this, result): descendingMap navigableKeySet descendingKeySet
    range(result): headMap tailMap subMap
  java.util.Map:
    free: isEmpty
    count(2): entry
    counting(this): size
    view(this, result): keySet entrySet
    values(this, result): values
    key(this, $1): get getOrDefault containsKey replace computeIfPresent
    key(this, $1) + change(this): remove
    put(this, $1): put putIfAbsent merge compute computeIfAbsent
    addAll(this, $1): putAll
    findValue(this, $1): containsValue
    size(this): clear forEach replaceAll
    fixOrder(result): of ofEntries copyOf
  java.util.Map$Entry:
    free: '*'
    natural(): comparingByKey/0 comparingByValue/0
  java.util.ArrayList java.util.Vector java.util.ArrayDeque:
    free: new/0
    room($1): new(int)
    size($1): new(Collection)
  ? java.util.HashSet java.util.LinkedHashSet java.util.HashMap java.util.LinkedHashMap java.util.Hashtable
    java.util.WeakHashMap java.util.IdentityHashMap java.util.concurrent.ConcurrentHashMap
  :
    free: new/0
    room($1): new(int)
    hashAll($1): new
  ? java.util.LinkedList java.util.concurrent.ConcurrentLinkedQueue java.util.concurrent.ConcurrentLinkedDeque
    java.util.concurrent.LinkedBlockingQueue java.util.concurrent.LinkedBlockingDeque
    java.util.concurrent.LinkedTransferQueue java.util.concurrent.CopyOnWriteArrayList
  :
    count(2) + times(all, 4): new
  java.util.TreeSet java.util.TreeMap java.util.PriorityQueue:
    natural(): new/0
    order($1): new(Comparator)
  java.util.TreeSet:
    times($1, 8): new(SortedSet)
    times($1, 8) + sortedSet($1): new(Collection)
  java.util.TreeMap:
    times($1, 8): new(SortedMap)
    times($1, 8) + sortedMap($1): new(Map)
  java.util.PriorityQueue:
    room($1) + natural(): new(int)
    room($1) + order($2): new(int,Comparator)
    size($1): new(PriorityQueue) new(SortedSet)
    size($1) + heap($1): new(Collection)
    asGiven(result): comparator
  ? java.util.concurrent.ConcurrentSkipListSet java.util.concurrent.ConcurrentSkipListMap
    java.util.concurrent.PriorityBlockingQueue
  :
    count(4) + orderAll(all): new
  java.util.concurrent.PriorityBlockingQueue:
    room($1): new(int)
    free: comparator
  java.util.concurrent.ArrayBlockingQueue:
    count(10) + room($1): new
  java.util.concurrent.CopyOnWriteArraySet:
    count(4) + compareAll(all): new
  java.util.concurrent.CopyOnWriteArrayList:
    find(this, $1) + change(this): addIfAbsent
    findEach($1, this) + compareAll($1) + change(this): addAllAbsent
    size(this): indexOf/2 lastIndexOf/2
  java.util.concurrent.ConcurrentHashMap:
    count(4): newKeySet/0 keySet/1 mappingCount keys elements
    room($1): newKeySet/1
    findValue(this, $1): contains
  java.util.concurrent.BlockingQueue:
    free: remainingCapacity
    notFull(this, call) + add(this, $1): put offer/3
    notEmpty(this, call) + count(2) + change(this): take poll/2
    times(this, 4): drainTo
  java.util.concurrent.BlockingDeque:
    notFull(this, call) + count(4): putFirst putLast offerFirst/3 offerLast/3
    notEmpty(this, call) + count(2): takeFirst takeLast pollFirst/2 pollLast/2
  java.util.ArrayList java.util.Vector:
    grow(this, $1): ensureCapacity
    size(this): trimToSize
  java.util.AbstractList:
    free: modCount
    move(this, $1): removeRange
  java.util.LinkedHashMap:
    free: removeEldestEntry
  java.util.Vector:
    count(1): elementAt firstElement lastElement elements setElementAt capacity
    count(4): addElement
    count(4) + move(this, $2): insertElementAt
    count(1) + move(this, $1): removeElementAt
    find(this, $1) + close(this): removeElement
    size(this): removeAllElements copyInto indexOf/2 lastIndexOf/2
    size(this) + grow(this, $1): setSize
  java.util.Stack:
    count(1): new peek pop empty
    count(4): push
    findLast(this, $1): search
  java.util.Hashtable:
    count(1): keys elements
    findValue(this, $1): contains
  java.util.Dictionary:
    free: isEmpty size
    count(1): keys elements
    key(this, $1): get remove
    put(this, $1): put
  java.util.Properties:
    count(4): new/0
    count(100) + streamed($1): load
    times(this, 8): stringPropertyNames propertyNames
    key(this, $1): getProperty
    put(this, $1): setProperty
  ? java.util.AbstractCollection java.util.AbstractList java.util.AbstractSequentialList java.util.AbstractQueue
    java.util.AbstractSet java.util.AbstractMap java.util.AbstractMap$SimpleEntry
    java.util.AbstractMap$SimpleImmutableEntry
  :
    free: new
  java.util.EnumMap:
    count(10): new
  java.util.EnumSet:
    count(4) + size(all): '*'
  java.util.Collections:
    count(1): '*'
    size($1) + natural(): sort/1
    size($1) + order($2): sort/2
    natural(): min/1 max/1
    order($2): min/2 max/2
    bisect($1) + natural(): binarySearch/2
    bisect($1) + order($3): binarySearch/3
    counted(result): reverseOrder/0
    order($1): reverseOrder/1
    size($1): reverse fill rotate
    size($2): copy
    times($1, 2): shuffle/2
    times($1, 2) + sharedRandom(): shuffle/1
    set($1, $2) + set($1, $3): swap
    times(result, 2): list
    matchEach($1, $2): frequency replaceAll
    disjoint($1, $2): disjoint
    addAll($1, $2): addAll
    findPart($1, $2): indexOfSubList lastIndexOfSubList
    count(1) + view($1, result): >-
      unmodifiableCollection unmodifiableList unmodifiableSet unmodifiableSortedSet unmodifiableNavigableSet
      unmodifiableMap unmodifiableSortedMap unmodifiableNavigableMap synchronizedCollection synchronizedList
      synchronizedSet synchronizedSortedSet synchronizedNavigableSet synchronizedMap synchronizedSortedMap
      synchronizedNavigableMap checkedCollection checkedList checkedSet checkedSortedSet checkedNavigableSet
      checkedMap checkedSortedMap checkedNavigableMap newSetFromMap asLifoQueue
  java.util.Comparator:
    free: compare
    count(2): '*'
    counted(result): naturalOrder reverseOrder
    count(2) + natural(): comparing/1 thenComparing(Function)
    count(2) + order($2): comparing/2 thenComparing(Function,Comparator)
  java.util.Optional java.util.OptionalInt java.util.OptionalLong java.util.OptionalDouble:
    count(1): '*'
  java.util.IntSummaryStatistics java.util.LongSummaryStatistics java.util.DoubleSummaryStatistics:
    count(1): '* new'
  ? java.util.concurrent.atomic.AtomicInteger java.util.concurrent.atomic.AtomicLong
    java.util.concurrent.atomic.AtomicBoolean java.util.concurrent.atomic.AtomicReference
    java.util.concurrent.atomic.AtomicMarkableReference java.util.concurrent.atomic.AtomicStampedReference
    java.util.concurrent.atomic.LongAdder java.util.concurrent.atomic.DoubleAdder
    java.util.concurrent.atomic.LongAccumulator java.util.concurrent.atomic.DoubleAccumulator
    java.util.concurrent.atomic.AtomicIntegerArray java.util.concurrent.atomic.AtomicLongArray
    java.util.concurrent.atomic.AtomicReferenceArray
  :
    count(1) + size(all): new
    count(1): '*'
  ? java.util.concurrent.atomic.AtomicIntegerArray java.util.concurrent.atomic.AtomicLongArray
    java.util.concurrent.atomic.AtomicReferenceArray
  :
    room($1): new(int)
  java.util.concurrent.locks.ReentrantLock:
    count(2): new isLocked isHeldByCurrentThread getHoldCount
  java.util.concurrent.locks.ReentrantReadWriteLock:
    count(10): new
  java.util.concurrent.locks.ReadWriteLock:
    free: readLock writeLock
  java.util.concurrent.locks.Lock:
    count(1): tryLock/0 unlock
    count(1) + available(this, call): lock lockInterruptibly tryLock/2

  # Streams pay for each element at their source, at each stage that has no lambda, and for each lambda that they call.
  java.util.stream.BaseStream:
    count(4): iterator spliterator sequential unordered isParallel onClose
    closed threads: parallel
  java.util.stream.StreamSupport:
    count(10) + sequential(result) + metered(result): '*'
  ? java.util.Spliterator java.util.Spliterator$OfPrimitive java.util.Spliterator$OfInt java.util.Spliterator$OfLong
    java.util.Spliterator$OfDouble java.util.Spliterators
  :
    count(1): '*'
  ? java.util.Spliterators$AbstractSpliterator java.util.Spliterators$AbstractIntSpliterator
    java.util.Spliterators$AbstractLongSpliterator
  :
    free: new
  java.util.stream.Stream java.util.stream.IntStream java.util.stream.LongStream java.util.stream.DoubleStream:
    count(5): '*'
    count(10) + metered(result): of iterate generate concat limit skip
    count(10) + hashing(this): distinct
  java.util.stream.Stream:
    count(10) + natural(): sorted/0
    count(10) + order($1): sorted/1 min max
  java.util.stream.IntStream java.util.stream.LongStream java.util.stream.DoubleStream:
    count(10) + sorting(this): sorted
    count(10) + metered(result): boxed
  java.util.stream.IntStream java.util.stream.LongStream:
    count(10) + metered(result): range rangeClosed
  ? java.util.stream.Stream$Builder java.util.stream.IntStream$Builder java.util.stream.LongStream$Builder
    java.util.stream.DoubleStream$Builder
  :
    count(4): add accept
    count(10) + metered(result): build
  java.util.stream.Collectors:
    count(5): '*'
    count(10) + collecting(result): toList toUnmodifiableList toSet toCollection joining
    count(10) + collecting(result) + collectingInOrder(result): toUnmodifiableSet
    count(10) + keyed($1): toMap toConcurrentMap groupingBy groupingByConcurrent
    count(10) + keyed($1) + collectingInOrder(result): toUnmodifiableMap
  java.util.stream.Collector java.util.stream.Collector$Characteristics:
    count(1): '*'
  ? java.util.function.* java.util.concurrent.Callable java.util.stream.IntStream$IntMapMultiConsumer
    java.util.stream.LongStream$LongMapMultiConsumer java.util.stream.DoubleStream$DoubleMapMultiConsumer
  :
    free: '*'
  java.util.function.Function java.util.function.UnaryOperator:
    applied(result): identity
  java.util.function.Predicate:
    stand-in: isEqual

# The same for what Java 18 to 25 have added, which an assignment may allow.
newer:
  java.util.SequencedCollection:
    free: getFirst getLast
    add(this, $1) + shift(this, 0): addFirst
    add(this, $1): addLast
    count(1) + shift(this, 0): removeFirst
    count(1) + change(this): removeLast
    count(1) + view(this, result): reversed
  java.util.SequencedMap:
    count(2): firstEntry lastEntry
    count(2) + change(this): pollFirstEntry pollLastEntry
    put(this, $1): putFirst putLast
    count(1) + view(this, result): reversed sequencedKeySet sequencedEntrySet
    values(this, result): sequencedValues
  java.util.HashMap:
    room($1): newHashMap
  java.util.LinkedHashMap:
    room($1): newLinkedHashMap
  java.util.WeakHashMap:
    room($1): newWeakHashMap
  java.util.HashSet:
    room($1): newHashSet
  java.util.LinkedHashSet:
    room($1): newLinkedHashSet
  java.lang.StringBuilder java.lang.StringBuffer:
    times($1, $2): repeat(CharSequence)
    room($2): repeat(int)
  java.lang.String:
    scan(this, $2, $3, result): indexOf(int,int,int)
    search(this, $1, $2, $3): indexOf(String,int,int)
  java.lang.CharSequence:
    span($1, $2): getChars
  java.util.regex.Pattern:
    count(10) + matched($1) + parts(result): splitWithDelimiters
  java.lang.IO:
    count(8): println/0 readln
    count(8) + text($1) + print($1): print println/1
  java.util.stream.Gatherer java.util.stream.Gatherer$Integrator java.util.stream.Gatherer$Downstream:
    count(2): '*'
  java.util.stream.Gatherers:
    count(10): fold scan
    count(10) + room($1): windowFixed

# What a problem's ban does not cover. A term lets the call go ahead or stops it; `free` is exempt from a ban on `*`.
harmless:
  java.lang.String java.lang.StringBuilder java.lang.StringBuffer:
    oneLetter($1, call): indexOf(String) lastIndexOf(String)
  java.lang.String:
    oneLetter($1, call): contains replace(CharSequence)
    oneLetterRegex($1, call): split replaceAll replaceFirst matches
  java.util.regex.Pattern:
    free: compile quote pattern flags toString
    oneLetterRegex(this, call): matcher split splitAsStream asPredicate asMatchPredicate
    oneLetterRegex($1, call): matches

# What a student is told of a member that is not listed: the first reason with a prefix of `class.member`.
# A prefix that begins with a dot is compared with the member alone.
reasons:
  exit: java.lang.System.exit java.lang.Runtime.exit java.lang.Runtime.halt java.lang.Runtime.addShutdownHook
  waiting: .sleep .wait .notify .park .await .take .transfer .acquire
  threads: .parallel java.lang.Thread java.util.concurrent. java.util.Timer java.lang.ref.Cleaner
  processes: java.lang.Process java.lang.Runtime.exec
  environment: java.lang.System. java.lang.Runtime. java.lang.management. java.util.Locale. java.util.TimeZone.
  network: java.net. javax.net. java.rmi. javax.naming. java.nio.channels.Socket java.nio.channels.ServerSocket
  files: >-
    java.io.File java.io.RandomAccessFile java.io.Print java.nio.file. java.nio.channels. java.util.Formatter.
    java.util.zip. java.util.logging.FileHandler
  reflection: >-
    java.lang.Class java.lang.reflect. java.lang.invoke. java.lang.Module java.lang.Stack .getStackTrace
    java.util.ServiceLoader sun.
