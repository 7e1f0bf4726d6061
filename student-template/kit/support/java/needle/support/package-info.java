/** What the tests are written with. Start at {@link needle.support.Subject}. Nothing here needs editing. */
package needle.support;
