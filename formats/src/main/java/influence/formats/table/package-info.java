/** Turns a text file, as people save it, into rows of fields. Edge lists and logs both use it. */
package influence.formats.table;
