/** The judge's tables, on SQLite or PostgreSQL. Everything that the judge keeps is in them, uploads included. */
package needle.grader.server.store;
