/** What a method should return, by its definition, and what it did return. */
package needle.support.answer;
