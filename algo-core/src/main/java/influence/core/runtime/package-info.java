/** Workers, random streams, cancellation, progress and the memory budget. Internal. */
package influence.core.runtime;
