/** Grades what is queued, on any number of nodes. db-scheduler hands out turns, and revives a dead node's. */
package needle.grader.server.queue;
