/**
 * Arcs with probabilities, and the coins that decide which are live: what models with independent
 * arcs share. May touch {@code diffusion.search} and what lies below it.
 */
package influence.core.diffusion.arcs;
