/** What tests hand to the code under test. */
package needle.support.input;
