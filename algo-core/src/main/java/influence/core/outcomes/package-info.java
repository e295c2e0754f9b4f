/**
 * Single outcomes as graphs: the live arcs that some seeds reach, and searches along them. May
 * touch {@code diffusion} and what lies below it.
 */
package influence.core.outcomes;
