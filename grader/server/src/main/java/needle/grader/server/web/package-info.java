/** The pages and the API. Each class of handlers lists its routes, each with who may use it. */
package needle.grader.server.web;
