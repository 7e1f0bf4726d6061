package needle.grader.batch;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.course.Problem;
import needle.grader.intake.Submission;
import org.apache.commons.io.FilenameUtils;

/** What the names of folders and files suggest: a group, a person, or a part of one person's work. */
final class FolderWords {
    /** A word for it, or a code such as ИУ7-31Б. */
    private static final Pattern GROUP = Pattern.compile("(?U).*((?<!\\p{L})(groups?|grp|gruppe|section|class|cohort"
            + "|seminar|submissions|downloads?|группа|подгруппа|гр|поток|семинар)(?!\\p{L})|班|组).*"
            + "|\\p{IsCyrillic}{1,5}\\d?-\\d{2,3}\\p{L}?");
    private static final String PARTS_OF_WORK = "old|older|new|newer|final|fixed|fix|draft|backup|bak|copy|of|v|ver"
            + "|version|attempt|try|first|second|last|latest|my|work|solutions?|handout|template|starter|stubs?"
            + "|studenttemplate|needle|project|lab|hw|homework|task|problem|part|week|code|sources?|src|main|master"
            + "|java|bin|out|build|target|lib|docs?|tests?|report|archive|untitled|folder|search"
            + "|стар(ая|ое|ый)|нов(ая|ое|ый)|папка|копия|черновик|версия|попытка|решение|шаблон|проект|лаба|лр|дз"
            + "|лабораторная|работа|задание|задача|отч[её]т|архив|итог|финал"
            + "|旧|新|版本?|最终|副本|备份|草稿|作业|实验|项目|模板|代码|报告|新建文件夹|第|题|次|[一二三四五六七八九十]";

    private final List<String> classNames;
    private final Pattern partOfWork;

    FolderWords(List<Problem> problems) {
        classNames = problems.stream().map(problem -> folded(FilenameUtils.getBaseName(problem.source()))).toList();
        String course = Stream.concat(classNames.stream(), problems.stream().map(problem -> letters(problem.id())))
                .map(Pattern::quote).collect(Collectors.joining("|"));
        partOfWork = Pattern.compile("(" + PARTS_OF_WORK + "|" + course + "){1,6}");
    }

    static boolean isGroup(String name) {
        return GROUP.matcher(folded(name)).matches();
    }

    /** Anything but a name such as "old", "lab3 final" or "kmp". A student number makes any name a person's. */
    boolean mayBePerson(String name) {
        return name.matches("(?s).*\\d{5}.*") || !partOfWork.matcher(letters(name)).matches();
    }

    /** The name without what a file manager adds to a copy. */
    static String original(String name) {
        return folded(name).replaceFirst("([ _-]*(\\(\\d+\\)|copy|копия|副本|old|new|final|fixed|backup|v\\d+))+$", "");
    }

    /** The problems that it has a file for, by their classes. */
    Set<String> problemsIn(Submission submission) {
        return submission.sources().stream().map(source -> folded(FilenameUtils.getName(source.path())))
                .flatMap(file -> classNames.stream().filter(file::contains)).collect(Collectors.toSet());
    }

    static String letters(String name) {
        return folded(name).replaceAll("\\P{L}", "");
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }
}
