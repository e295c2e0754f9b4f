/** What a column holds: as its first values suggest, and as a typed property. */
package influence.formats.column;
