/** Reads lists of nodes, perhaps with their worths. */
package influence.formats.nodelist;
