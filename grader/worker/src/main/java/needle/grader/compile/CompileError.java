package needle.grader.compile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import needle.judge.Failure;
import needle.judge.Hint;
import needle.judge.Language;
import needle.judge.SourceLine;
import needle.judge.Texts;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.testkit.base.SourceFile;
import org.apache.commons.lang3.StringUtils;

/** Why one file was dropped. The hint, if there is one, puts a common javac error into the student's language. */
record CompileError(SourceLine place, Translated message, Optional<Hint> hint) {
    static final Texts TEXTS = new Texts(CompileError.class);
    static final int MAX_SHOWN = 3;

    private static final int MAX_MESSAGE = 500;
    private static final int MAX_QUOTE = 120;
    private static final List<String> EXPLAINED_CODES = List.of("expected", "premature.eof", "cant.resolve",
            "doesnt.exist", "prob.found.req", "missing.ret.stmt", "var.might.not.have.been.initialized");

    static CompileError of(SourceFile file, Diagnostic<?> diagnostic) {
        int line = (int) Math.max(1, diagnostic.getLineNumber());
        String quote = quote(file, line);
        Optional<Hint> hint = EXPLAINED_CODES.stream()
                .filter(code -> diagnostic.getCode().startsWith("compiler.err." + code))
                .findFirst()
                .map(code -> new Hint("javac-" + code.replace('.', '-'), TEXTS.translated("javac." + code)));
        Translated message = Translated.of(language -> {
            // javac speaks Chinese, but not Russian.
            String said = diagnostic.getMessage(language == Language.ZH ? Locale.SIMPLIFIED_CHINESE : Locale.ROOT);
            return StringUtils.abbreviate(said.replace("\r", ""), MAX_MESSAGE) + quote;
        });
        return new CompileError(new SourceLine(file.path(), line), message, hint);
    }

    /** An error that has a plainer cause than javac's words tell. The hint of the same name says how to mend it. */
    static CompileError withCause(SourceFile file, int line, String cause, Object... arguments) {
        Translated said = TEXTS.translated("cause." + cause, arguments);
        String quote = quote(file, line);
        return new CompileError(new SourceLine(file.path(), line), Translated.of(language -> said.in(language) + quote),
                Optional.of(new Hint(cause, TEXTS.translated("fix." + cause))));
    }

    private static String quote(SourceFile file, int line) {
        String text = file.text().lines().skip(line - 1).findFirst().orElse("").strip();
        return text.isEmpty() ? "" : "\n    " + StringUtils.abbreviate(text, MAX_QUOTE);
    }

    static CompileError ofFile(String path, String key, Object... arguments) {
        return new CompileError(new SourceLine(path, 1), TEXTS.translated(key, arguments), Optional.empty());
    }

    static Failure explain(List<CompileError> errors) {
        Translated details = Translated.of(language -> errors.stream().limit(MAX_SHOWN)
                .map(error -> error.place + ": " + error.message.in(language))
                .collect(Collectors.joining("\n")));
        CompileError first = errors.get(0);
        return new Failure(Verdict.COMPILE_ERROR, details).at(first.place).withHint(first.hint.orElse(null));
    }
}
