/** What all pages and API routes share: HTTP, who may use a route, the layout and the common phrases. */
package needle.grader.server.web;
