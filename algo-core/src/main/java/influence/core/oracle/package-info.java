/** Sketches, their estimators and their stored format. Internal. */
package influence.core.oracle;
