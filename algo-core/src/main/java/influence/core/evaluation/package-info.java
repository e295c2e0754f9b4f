/**
 * Judging a given seed set: simulation, single cascades, attribution and the certificate. May touch
 * {@code outcomes}; {@code skim}, for a rival to certify against; and what lies below them.
 */
package influence.core.evaluation;
