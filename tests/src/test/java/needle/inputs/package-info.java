/** The inputs of the hidden suites. They are made once and shared by all submissions. */
package needle.inputs;
