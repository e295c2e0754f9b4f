package influence.neo4j.projection;

import org.jspecify.annotations.Nullable;

/** A relationship or node of any source, as far as a projection reads it. */
interface Element {
  @Nullable Object property(String name);

  /** Names it in a message, so that the user can find it. */
  String describe();
}
