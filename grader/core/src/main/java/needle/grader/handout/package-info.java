/** Makes what students receive: the template cut down to an assignment, with its statements and the guide. */
package needle.grader.handout;
