/**
 * The algorithms where neither the arcs nor the samples fit in this process. May touch {@code
 * skim}, {@code ris} and what lies below them.
 */
package influence.core.remote;
