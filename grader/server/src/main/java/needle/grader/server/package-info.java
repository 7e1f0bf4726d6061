/**
 * The online judge. Its packages depend one way: rules, store, log, scores, view, queue and web, and then one for each
 * thing that people do, which holds its pages, its service, its templates and its phrases.
 */
package needle.grader.server;
