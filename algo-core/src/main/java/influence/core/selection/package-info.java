/** The algorithms that choose seeds, and the measuring of their gains. Internal. */
package influence.core.selection;
