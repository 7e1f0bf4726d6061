package needle.grader;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A headless browser that stays off the network. */
public final class Chromium {
    private Chromium() {
    }

    /** The page once it has loaded and its scripts have run. The browser's profile is put beside it. */
    public static Document load(Path page) throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of(Tools.require("chromium"), "--headless", "--disable-gpu",
                "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--user-data-dir=" + page.resolveSibling("profile"), "--dump-dom", page.toUri()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        return Jsoup.parse(Program.in(page.getParent()).run(command.toArray()).succeeded().out());
    }
}
