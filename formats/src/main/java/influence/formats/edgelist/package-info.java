/**
 * Reads networks from files as people save them: which columns, which direction, which weights and
 * times.
 */
package influence.formats.edgelist;
