package needle.grader.compile;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ClassUtils;

/** Which files of a submission a class needs. Files that no problem needs are never compiled. */
record SourceGraph(List<Outline> files) {
    /** The files that declare the class; failing that, broken files that were probably meant to. */
    List<Outline> declaring(String className) {
        List<Outline> exact = files.stream().filter(file -> file.declares(className)).toList();
        return exact.isEmpty()
                ? namesakes(className).stream().filter(file -> !file.errors().isEmpty()).toList() : exact;
    }

    /** The files that declare a class of the same simple name, in any package. */
    List<Outline> namesakes(String className) {
        String simpleName = ClassUtils.getShortClassName(className);
        return files.stream().filter(file -> file.types().contains(simpleName)).toList();
    }

    /** The class's own files first, then all that they may use. */
    List<Outline> neededBy(String className) {
        List<Outline> needed = new ArrayList<>(declaring(className));
        List<Outline> rest = new ArrayList<>(files);
        rest.removeAll(needed);
        for (int next = 0; next < needed.size(); next++) {
            List<Outline> used = rest.stream().filter(needed.get(next)::mayUse).toList();
            rest.removeAll(used);
            needed.addAll(used);
        }
        return needed;
    }
}
