/**
 * What a model is. What models share is in {@code arcs} and {@code search}. Each model has a folder
 * below this one, with a {@link influence.core.diffusion.Diffusion} and its {@link
 * influence.core.diffusion.DiffusionSettings}. Algorithms see only {@link
 * influence.core.diffusion.Model}. May touch those two, {@code instances} and what lies below them.
 */
package influence.core.diffusion;
