/** Reverse samples in bulk: drawing, storing and indexing them. Internal. */
package influence.core.sampling;
