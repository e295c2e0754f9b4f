/**
 * Files as people save them. Every reader keeps three rules, each of which has one home.
 *
 * <ul>
 *   <li>{@link influence.formats.Account}: every line and declared node is used, or counted aloud.
 *   <li>{@link influence.formats.Readings}: a choice is taken only when one reading fits.
 *   <li>{@link influence.formats.Declared}: what a file says of itself is obeyed and checked.
 * </ul>
 */
package influence.formats;
