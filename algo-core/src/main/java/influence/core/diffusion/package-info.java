/** The models: forward cascades, reverse samples and fixed instances. Internal. */
package influence.core.diffusion;
