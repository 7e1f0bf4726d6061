package needle.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the table into an automaton. It stores only moves to a state other than 0, of which there are at most 2m. */
public class Kmp {
    private record Automaton(List<Map<Character, Integer>> moves, int[] next) {
        static Automaton of(String pattern) {
            Automaton automaton = new Automaton(new ArrayList<>(), new int[pattern.length()]);
            automaton.moves.add(new HashMap<>());
            int fallback = 0;
            for (int state = 0; state < pattern.length(); state++) {
                char c = pattern.charAt(state);
                fallback = automaton.move(fallback, c);
                automaton.next[state] = fallback - 1;
                automaton.moves.get(state).put(c, state + 1);
                automaton.moves.add(new HashMap<>(automaton.moves.get(fallback)));
            }
            return automaton;
        }

        int move(int state, char c) {
            return moves.get(state).getOrDefault(c, 0);
        }
    }

    public static int[] next(String pattern) {
        return Automaton.of(pattern).next();
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        Automaton automaton = Automaton.of(pattern);
        List<Integer> starts = new ArrayList<>();
        int state = 0;
        int consumed = 0;
        for (char c : text.toString().toCharArray()) {
            state = automaton.move(state, c);
            consumed++;
            if (state == pattern.length()) {
                starts.add(consumed - state);
            }
        }
        return starts;
    }

    public static int indexOf(CharSequence text, String pattern) {
        List<Integer> starts = findAll(text, pattern);
        return starts.isEmpty() ? -1 : starts.get(0);
    }
}
