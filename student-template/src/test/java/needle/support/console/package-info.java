/** What {@code mvn test} adds at home: a guard against endless loops, and the closing table. */
package needle.support.console;
