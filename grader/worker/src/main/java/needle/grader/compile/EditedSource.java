package needle.grader.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import needle.testkit.base.SourceFile;
import org.apache.commons.lang3.StringUtils;

/** A file as javac gets it. Every line keeps its number, so that messages point into the student's own text. */
final class EditedSource {
    private final Outline outline;
    private final SortedMap<Span, String> edits =
            new TreeMap<>(Comparator.comparingInt(Span::start).thenComparingInt(Span::end));
    private final List<Outline.Import> droppedImports = new ArrayList<>();
    private final String packageName;

    EditedSource(Outline outline, Selection selection, SourceIndex index) {
        this.outline = outline;
        this.packageName = selection.moved(outline.packageName());
        if (!packageName.equals(outline.packageName())) {
            edits.put(outline.syntax().packageLine(), packageName.isEmpty() ? "" : "package " + packageName + ";");
        }
        for (Outline.Qualifier qualifier : outline.syntax().qualifiers()) {
            String moved = selection.moved(qualifier.name());
            if (!moved.equals(qualifier.name()) && (qualifier.type().equals("*") || index.declaring(qualifier.type())
                    .stream().anyMatch(version -> version.file().packageName().equals(qualifier.name())))) {
                edits.put(qualifier.span(), moved);
            }
        }
        outline.syntax().ideHints().forEach(span -> edits.put(span, " "));
    }

    Outline outline() {
        return outline;
    }

    String packageName() {
        return packageName;
    }

    List<Outline.Import> droppedImports() {
        return droppedImports;
    }

    SourceFile toFile() {
        String text = outline.file().text();
        StringBuilder edited = new StringBuilder();
        int done = 0;
        for (Map.Entry<Span, String> edit : edits.entrySet()) {
            edited.append(text, done, edit.getKey().start()).append(replacement(edit));
            done = edit.getKey().end();
        }
        return new SourceFile(outline.path(), edited.append(text, done, text.length()).toString());
    }

    /** Drops the unused imports that these errors are about, and says whether there were any. */
    boolean dropImportsAt(List<Diagnostic<?>> errors) {
        List<Long> positions = errors.stream().map(error -> positionInFile(error.getPosition())).toList();
        List<Outline.Import> failed = outline.syntax().imports().stream()
                .filter(line -> line.unused() && !droppedImports.contains(line))
                .filter(line -> positions.stream().anyMatch(line.span()::contains)).toList();
        for (Outline.Import line : failed) {
            edits.keySet().removeIf(span -> line.span().start() < span.start() && span.end() <= line.span().end());
            edits.put(line.span(), "");
        }
        return droppedImports.addAll(failed);
    }

    private long positionInFile(long edited) {
        long position = edited;
        for (Map.Entry<Span, String> edit : edits.entrySet()) {
            Span span = edit.getKey();
            if (position < span.start()) {
                break;
            }
            position = Math.max(span.start(), position + span.end() - span.start() - replacement(edit).length());
        }
        return position;
    }

    private String replacement(Map.Entry<Span, String> edit) {
        String old = outline.file().text().substring(edit.getKey().start(), edit.getKey().end());
        return edit.getValue() + "\n".repeat(StringUtils.countMatches(old, '\n'));
    }
}
