/** Reads logs of who acted on which item, and when. */
package influence.formats.actionlog;
