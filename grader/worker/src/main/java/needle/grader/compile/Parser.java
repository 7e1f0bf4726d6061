package needle.grader.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import needle.testkit.base.SourceFile;

/** Outlines the files of a submission, within a limit on the work. */
final class Parser {
    private final Javac javac;
    private final int release;
    private int room = SizeLimits.PARSED_TOKENS;

    private record Text(SourceFile given, BareCode code) {
        SourceFile plain(boolean keepWords) {
            return new SourceFile(given.path(), code.withPlainSpaces(given.text(), keepWords));
        }

        boolean isNamedAfterOneOf(Set<String> types) {
            return types.contains(Outline.typeNamedBy(given.path()));
        }
    }

    Parser(Javac javac, int release) {
        this.javac = javac;
        this.release = release;
    }

    /**
     * The outlines, by path. Files named after problems go first and then small ones, so the limit falls on others.
     *
     * @param uncompilable paths of files on which javac has hung or crashed
     */
    List<Outline> outline(List<SourceFile> sources, Set<String> problemNames, Set<String> uncompilable) {
        List<Text> texts = sources.stream().map(file -> new Text(file, BareCode.of(file.text())))
                .sorted(Comparator.comparing((Text text) -> !text.isNamedAfterOneOf(problemNames))
                        .thenComparing(text -> text.code.tokens()))
                .toList();
        List<Outline> outlines = new ArrayList<>();
        List<Text> batch = new ArrayList<>();
        int batchTokens = 0;
        for (Text text : texts) {
            int tokens = text.code.tokens();
            if (uncompilable.contains(text.given.path())) {
                outlines.add(Outline.unparsed(text.given, "too-complex", Nesting.MAX_DEPTH));
            } else if (tokens > Math.min(room, SizeLimits.COMPILED_TOKENS)) {
                outlines.add(tokens > SizeLimits.COMPILED_TOKENS
                        ? Outline.unparsed(text.given, "too-large", SizeLimits.COMPILED_TOKENS)
                        : Outline.unparsed(text.given, "too-much", SizeLimits.PARSED_TOKENS));
            } else {
                room -= tokens;
                batch.add(text);
                batchTokens += tokens;
            }
            // Starting javac costs more than parsing a solution, but the trees of a whole upload may not fit the heap.
            if (batchTokens > SizeLimits.COMPILED_TOKENS) {
                outlines.addAll(parse(batch));
                batch.clear();
                batchTokens = 0;
            }
        }
        outlines.addAll(parse(batch));
        outlines.sort(Comparator.comparing(Outline::path));
        return outlines;
    }

    private List<Outline> parse(List<Text> texts) {
        List<Outline> outlines = parse(texts, false);
        for (int i = 0; i < texts.size(); i++) {
            Text text = texts.get(i);
            if (outlines.get(i).isBroken() && !text.plain(true).equals(outlines.get(i).file())) {
                Outline other = parse(List.of(text), true).get(0);
                outlines.set(i, other.isBroken() ? outlines.get(i) : other);
            }
        }
        return outlines;
    }

    private List<Outline> parse(List<Text> texts, boolean keepWords) {
        List<Outline> outlines = new ArrayList<>();
        javac.parse(texts.stream().map(text -> text.plain(keepWords)).toList(), release, parsed -> {
            SourceFile file = parsed.file();
            BareCode code = texts.get(outlines.size()).code();
            if (Nesting.isTooDeep(parsed.unit())) {
                outlines.add(Outline.unparsed(file, "too-complex", Nesting.MAX_DEPTH));
                return;
            }
            List<CompileError> errors = parsed.errors().isEmpty() ? List.of()
                    : CompileErrorCauses.explain(file, file.text(), parsed.errors(), release);
            Outline.Syntax syntax = SyntaxReader.read(parsed.unit(), parsed.positions());
            outlines.add(new Outline(file, code.tokens(), syntax, errors));
        });
        return outlines;
    }
}
