/** Reads the formats that describe a graph and not a table: GraphML, GEXF, GML, Pajek and JSON. */
package influence.formats.graphfile;
