/** Budgets of steps and reads, and the checks that tell one algorithm from another. */
package needle.support.work;
