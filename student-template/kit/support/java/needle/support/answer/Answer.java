package needle.support.answer;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import needle.search.Range;
import needle.support.text.Show;

/** A returned value, copied so that comparing and printing it runs none of the student's code. */
public sealed interface Answer {
    /** The value for a message. A long one is cut to the entries around {@code focus}. */
    String show(int focus);

    /** Copies at most {@code limit} entries of a collection, which may be endless. */
    static Answer copyOf(Object value, int limit) {
        if (value instanceof Integer number) {
            return new Single(number);
        }
        if (value instanceof int[] array) {
            return new Numbers(Arrays.copyOf(array, Math.min(array.length, limit)));
        }
        if (value instanceof Range range) {
            return new Ranks(range.from(), range.to());
        }
        if (value instanceof List<?> list) {
            return copyOfList(list, limit);
        }
        return value instanceof Map<?, ?> map ? copyOfMap(map, limit) : new Other(nameOf(value));
    }

    private static Answer copyOfList(List<?> list, int limit) {
        int[] numbers = new int[Math.max(0, Math.min(list.size(), limit))];
        Iterator<?> items = list.iterator();
        for (int i = 0; i < numbers.length; i++) {
            if (!(items.next() instanceof Integer number)) {
                return copyOfItems(list.iterator(), numbers.length);
            }
            numbers[i] = number;
        }
        return new Numbers(numbers);
    }

    private static Answer copyOfItems(Iterator<?> items, int count) {
        Answer[] copies = new Answer[count];
        for (int i = 0; i < count; i++) {
            Object item = items.next();
            copies[i] = item instanceof Integer || item instanceof Range ? copyOf(item, 0) : new Other(nameOf(item));
        }
        return new Sequence(List.of(copies));
    }

    private static Answer copyOfMap(Map<?, ?> map, int limit) {
        SortedMap<Character, Integer> table = new TreeMap<>();
        var entries = map.entrySet().iterator();
        for (int copied = 0; copied < limit && entries.hasNext(); copied++) {
            Map.Entry<?, ?> entry = entries.next();
            Object key = entry.getKey();
            Object value = entry.getValue();
            if (!(key instanceof Character character && value instanceof Integer number)) {
                return new Other("{" + nameOf(key) + "=" + nameOf(value) + ", …}");
            }
            table.put(character, number);
        }
        return new Table(table);
    }

    private static String nameOf(Object value) {
        if (value == null) {
            return "null";
        }
        // The name of a lambda's class differs from run to run.
        return "<" + (value.getClass().isHidden() ? "lambda" : value.getClass().getTypeName()) + ">";
    }

    record Single(int value) implements Answer {
        @Override
        public String show(int focus) {
            return String.valueOf(value);
        }
    }

    /** An array or a list. */
    record Numbers(int[] values) implements Answer {
        @Override
        public String show(int focus) {
            return "[" + Show.items(values.length, i -> String.valueOf(values[i]), focus) + "]";
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Numbers numbers && Arrays.equals(values, numbers.values);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(values);
        }
    }

    /** All empty ranges are one answer. */
    record Ranks(int from, int to) implements Answer {
        public Ranks {
            if (from == to) {
                from = 0;
                to = 0;
            }
        }

        @Override
        public String show(int focus) {
            return from == to ? "∅" : "[" + from + ", " + to + ")";
        }
    }

    record Sequence(List<Answer> items) implements Answer {
        @Override
        public String show(int focus) {
            return "[" + Show.items(items.size(), i -> items.get(i).show(0), focus) + "]";
        }
    }

    record Table(SortedMap<Character, Integer> entries) implements Answer {
        @Override
        public String show(int focus) {
            List<Character> keys = List.copyOf(entries.keySet());
            IntFunction<String> entry = i -> Show.character(keys.get(i)) + "=" + entries.get(keys.get(i));
            return "{" + Show.items(keys.size(), entry, focus) + "}";
        }
    }

    /** Null, or a value of a type that no method here returns. */
    record Other(String name) implements Answer {
        @Override
        public String show(int focus) {
            return name;
        }
    }
}
