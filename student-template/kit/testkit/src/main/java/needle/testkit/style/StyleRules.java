package needle.testkit.style;

import com.puppycrawl.tools.checkstyle.ConfigurationLoader;
import com.puppycrawl.tools.checkstyle.DefaultConfiguration;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.Configuration;
import java.io.File;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import needle.judge.Language;
import org.xml.sax.InputSource;

/** Reads {@code checkstyle.xml} as Maven does when it is started in the project's folder. */
final class StyleRules {
    private static final Set<String> FILE_PROPERTIES = Set.of("file", "headerFile");

    private StyleRules() {
    }

    static Configuration load(String xml, Path project) throws CheckstyleException {
        Map<String, String> properties = Map.of("needle.lang", Language.EN.toString(),
                "config_loc", project.toString(), "basedir", project.toString());
        return placedIn(project, ConfigurationLoader.loadConfiguration(new InputSource(new StringReader(xml)),
                properties::get, ConfigurationLoader.IgnoredModulesOptions.OMIT));
    }

    private static Configuration placedIn(Path project, Configuration module) throws CheckstyleException {
        DefaultConfiguration placed = new DefaultConfiguration(module.getName());
        for (String name : module.getPropertyNames()) {
            String value = module.getProperty(name);
            if (FILE_PROPERTIES.contains(name) && new File(project.toFile(), value).isFile()) {
                placed.addProperty(name, project.resolve(value).toString());
            } else if (!name.equals("cacheFile")) {
                placed.addProperty(name, value);
            }
        }
        module.getMessages().forEach(placed::addMessage);
        for (Configuration child : module.getChildren()) {
            placed.addChild(placedIn(project, child));
        }
        return placed;
    }
}
