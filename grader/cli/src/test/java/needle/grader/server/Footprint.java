package needle.grader.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/** What some processes and all their descendants use, as Linux tells it. */
record Footprint(List<ProcessHandle> roots) {

    /** The proportional set size, in which memory that processes share is counted once. */
    long mebibytes() {
        return all().mapToLong(process -> {
            try {
                return Files.readAllLines(Path.of("/proc/" + process.pid() + "/smaps_rollup")).stream()
                        .filter(line -> line.startsWith("Pss:"))
                        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", ""))).sum();
            } catch (IOException ended) {
                return 0;
            }
        }).sum() >> 10;
    }

    long openFiles() {
        return all().mapToLong(process -> ArrayUtils.getLength(new File("/proc/" + process.pid() + "/fd").list()))
                .sum();
    }

    /** Of those that are alive. */
    Duration processorTime() {
        return all().flatMap(process -> process.info().totalCpuDuration().stream())
                .reduce(Duration.ZERO, Duration::plus);
    }

    private Stream<ProcessHandle> all() {
        return roots.stream().flatMap(root -> Stream.concat(Stream.of(root), root.descendants()));
    }
}
