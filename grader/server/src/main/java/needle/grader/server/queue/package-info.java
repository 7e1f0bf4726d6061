/** Grades what is queued, on any number of nodes. db-scheduler hands out the turns, and revives those of a dead node. */
package needle.grader.server.queue;
