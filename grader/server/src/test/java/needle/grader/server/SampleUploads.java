package needle.grader.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import needle.grader.Sources;
import needle.grader.server.rules.UploadFile;

/** Uploads for the problem "naive", named for how they do. */
public final class SampleUploads {
    public static final List<UploadFile> RIGHT = naive(Sources.reference());
    public static final List<UploadFile> SKIPS_LAST_WINDOW =
            naive(Sources.reference().edit("NaiveSearch", "start + m <= n", "start + m < n"));
    public static final List<UploadFile> ENDLESS =
            naive(Sources.reference().beforeEachSearch("NaiveSearch", "while (true) { }"));
    /** These two take the same steps on the public tests, whose texts are all short. */
    public static final List<UploadFile> FAILS_ONLY_HIDDEN = givingUpAbove(100);
    public static final List<UploadFile> PASSES_HIDDEN = givingUpAbove(100_000_000);

    private SampleUploads() {
    }

    public static List<UploadFile> naive(Sources sources) {
        return List.of(file("NaiveSearch.java", sources.text("NaiveSearch")));
    }

    public static UploadFile file(String name, String text) {
        return new UploadFile(name, text.getBytes(UTF_8));
    }

    public static String textOf(List<UploadFile> upload) {
        return new String(upload.get(0).content(), UTF_8);
    }

    /** The same program with another comment, which makes it a new upload and a new attempt. */
    public static List<UploadFile> version(int number, List<UploadFile> upload) {
        return List.of(file(upload.get(0).name(), textOf(upload) + "// Version " + number + "\n"));
    }

    private static List<UploadFile> givingUpAbove(int length) {
        return naive(Sources.reference().beforeEachSearch("NaiveSearch",
                "            if (text.length() > " + length + ") {\n                return List.of();\n            }"));
    }
}
