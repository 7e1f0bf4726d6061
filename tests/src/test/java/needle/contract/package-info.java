/** Hidden tests that several problems share. */
package needle.contract;
