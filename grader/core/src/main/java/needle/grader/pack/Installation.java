package needle.grader.pack;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import needle.grader.course.Kit;
import needle.testkit.base.GraderFault;

/** Where the running program's own files are, in a checkout or in a distribution. */
public record Installation(Path launcher, Path lib, Path licenses) {
    public static Installation of(Kit kit) {
        // A checkout is its own course; a distribution has the course in a folder beside bin.
        Path top = Files.isDirectory(kit.home().resolve("bin")) ? kit.home() : kit.home().getParent();
        return new Installation(top.resolve("bin/needle"), jar().getParent(), top.resolve("licenses"));
    }

    private static Path jar() {
        try {
            Path jar = Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
            if (!Files.isRegularFile(jar)) {
                throw new GraderFault("Needle is not running from its jar. Start it with its launcher.");
            }
            return jar;
        } catch (URISyntaxException e) {
            throw new GraderFault("Needle cannot find its own jar.", e);
        }
    }
}
