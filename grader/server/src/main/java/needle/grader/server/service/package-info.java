/** What people can do on the judge. The pages, the API and {@code needle admin} all go through these classes. */
package needle.grader.server.service;
