/** Named nodes with their arcs, and generated ones. Touches no other package. */
package influence.formats.network;
