/** The online judge. Its packages depend one way: rules, store, service, queue, web. */
package needle.grader.server;
