/** Tells whoever waits at a command line what is going on. */
package influence.formats.progress;
