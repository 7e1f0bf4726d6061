package needle.testkit.guard;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import needle.testkit.base.GraderFault;
import org.objectweb.asm.Type;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** {@code allow-list.yaml}: the JDK members that student code may reach, with their prices. All else is closed. */
public final class AllowList {
    private final Map<String, Map<String, ?>> file;
    private final PriceTable allowed;
    private final PriceTable harmless;
    private final Map<String, String> reasonsByPrefix = new LinkedHashMap<>();

    @SuppressWarnings("unchecked")
    public AllowList() {
        try (InputStream in = AllowList.class.getResourceAsStream("allow-list.yaml")) {
            Parser parser = new ParserImpl(new StreamReader(new String(in.readAllBytes(), StandardCharsets.UTF_8)),
                    new LoaderOptions());
            while (!parser.checkEvent(Event.ID.MappingStart)) {
                parser.getEvent();
            }
            file = (Map<String, Map<String, ?>>) read(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        allowed = new PriceTable(List.of(section("allowed"), section("newer")));
        harmless = new PriceTable(List.of(section("harmless")));
        file.get("reasons").forEach((reason, prefixes) -> PriceTable.words((String) prefixes).forEach(
                prefix -> reasonsByPrefix.put(prefix, reason)));
    }

    /** As it is written: for each list of classes, the members at each price. */
    @SuppressWarnings("unchecked")
    Map<String, Map<String, String>> section(String name) {
        return (Map<String, Map<String, String>>) file.get(name);
    }

    PriceTable allowed() {
        return allowed;
    }

    /** The uses of a member that a problem's ban on it does not cover. */
    PriceTable harmless() {
        return harmless;
    }

    /** Why a member that is not listed is closed, as a message key. */
    String reasonFor(Member member) {
        String name = Type.getObjectType(member.owner()).getClassName() + "." + member.name();
        return reasonsByPrefix.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(".")
                        ? ("." + member.name()).startsWith(entry.getKey()) : name.startsWith(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("unlisted");
    }

    /** A text or a map. SnakeYAML's own loader would take twice as long, in every build of every student. */
    private static Object read(Parser parser) {
        if (parser.getEvent() instanceof ScalarEvent scalar) {
            return scalar.getValue();
        }
        Map<Object, Object> map = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Object key = read(parser);
            if (map.put(key, read(parser)) != null) {
                throw new GraderFault("The allow-list has this key twice: " + key);
            }
        }
        parser.getEvent();
        return map;
    }
}
