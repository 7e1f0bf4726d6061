package needle.grader.batch;

import needle.grader.lms.Worksheet;

/**
 * The site's sheet that a run is to fill in.
 *
 * @param overwrite whether grades that Needle did not write may be replaced
 */
public record UploadRequest(Worksheet sheet, boolean overwrite) {
}
