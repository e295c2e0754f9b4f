package influence.neo4j.evaluation;

import influence.core.evaluation.Activation;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.neo4j.config.Config;
import influence.neo4j.config.EvaluationKeys;
import influence.neo4j.store.StoreIds;
import influence.neo4j.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * A part of a cascade as Browser draws it: virtual nodes, and relationships that point as influence
 * flows.
 */
public record Picture(List<Node> nodes, List<Relationship> relationships) {
  /** Browser takes a property of this name for a caption, with or without a style sheet. */
  private static final String CAPTION = "name";

  /** A node, a relationship and their maps, but for the caption. */
  private static final int STEP_BYTES = 600;

  /**
   * The key's value. One that the database has never heard of is a slip, unless it is the default.
   */
  static String captionProperty(Config config, Transaction transaction) {
    String property = config.get(EvaluationKeys.CAPTION_PROPERTY);
    if (!property.equals(CAPTION)
        && StreamSupport.stream(transaction.getAllPropertyKeys().spliterator(), false)
            .noneMatch(property::equals)) {
      throw new InfluenceException(
          EvaluationKeys.CAPTION_PROPERTY
              + " is "
              + Wording.show(property)
              + ", but the database has no such property. Name one that the nodes have, or leave the key out.");
    }
    return property;
  }

  /** Each step must come after its cause. */
  static Picture of(
      List<Activation> steps, IntFunction<@Nullable Node> stored, String property, Job job) {
    Map<Integer, Node> drawn = new LinkedHashMap<>();
    List<Relationship> relationships = new ArrayList<>();

    for (Activation step :
        steps.stream().sorted(Comparator.comparing(step -> step.source() >= 0)).toList()) {
      Node node = stored.apply(step.target());
      Node cause = drawn.get(step.source());
      if (node == null || (step.source() >= 0 && cause == null)) {
        continue;
      }
      Object caption = node.getProperty(property, null);
      job.check();
      job.reserve(
          STEP_BYTES + (caption instanceof String text ? Wording.sizeInBytes(text) : 0),
          "the picture");
      Node copy =
          VirtualEntity.node(
              cause == null ? "Seed" : "Reached",
              Map.of(
                  CAPTION,
                  caption == null || caption.getClass().isArray()
                      ? "id " + StoreIds.of(node)
                      : caption,
                  "elementId",
                  node.getElementId(),
                  "time",
                  step.time()));
      drawn.put(step.target(), copy);
      if (cause != null) {
        relationships.add(VirtualEntity.relationship(cause, "REACHED", copy));
      }
    }

    return new Picture(List.copyOf(drawn.values()), List.copyOf(relationships));
  }
}
