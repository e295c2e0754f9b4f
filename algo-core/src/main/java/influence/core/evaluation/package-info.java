/** Judging a seed set by simulation, and the certificate. Internal. */
package influence.core.evaluation;
