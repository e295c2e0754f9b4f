/** Judging a seed set by simulation. Internal. */
package influence.core.evaluation;
