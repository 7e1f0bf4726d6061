/** Words and pictures for failure messages. */
package needle.support.text;
