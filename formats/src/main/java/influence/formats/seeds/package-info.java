/** Writes seeds as a table and as CSV. */
package influence.formats.seeds;
