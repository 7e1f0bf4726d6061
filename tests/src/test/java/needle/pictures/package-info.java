/**
 * The course's pictures of running code. Only the grader's worker uses this package, and no handout holds it.
 * Start at {@link needle.pictures.SearchIllustrator}.
 */
package needle.pictures;
