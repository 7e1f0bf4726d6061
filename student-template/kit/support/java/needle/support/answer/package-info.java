/**
 * What a method should return, what it did return, and the typical reasons why the two differ. The right answers come
 * by brute force, straight from the definitions. Each problem has its own {@code Questions} class, since a handout
 * holds only the classes that its suites reach.
 */
package needle.support.answer;
