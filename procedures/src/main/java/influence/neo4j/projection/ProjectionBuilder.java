package influence.neo4j.projection;

import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.NodeException;
import influence.neo4j.config.Config;
import influence.neo4j.config.Key;
import influence.neo4j.config.ProjectionKeys;
import influence.neo4j.config.Range;
import influence.neo4j.store.ProjectedNodes;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks the relationships and nodes of any source, and turns them into a projection. */
final class ProjectionBuilder {
  private final Origin origin;
  private final Job job;
  private final RelationshipReader reader;
  private final @Nullable NumericProperty worths;
  private final @Nullable NumericProperty costs;
  private final ModelBuilder model;

  /** Fails on keys that contradict each other. */
  ProjectionBuilder(Origin origin, Job job) {
    Config config = origin.config();

    this.origin = origin;
    this.job = job;
    this.reader = ModelKeys.reader(config, job);
    this.worths =
        NumericProperty.of(
            config,
            ProjectionKeys.NODE_WEIGHT_PROPERTY,
            ProjectionKeys.DEFAULT_NODE_WEIGHT,
            Range.NOT_NEGATIVE,
            "Correct it; a node of weight 0 counts for nothing, but still passes influence on.");
    this.costs =
        NumericProperty.of(
            config,
            ProjectionKeys.NODE_COST_PROPERTY,
            ProjectionKeys.DEFAULT_NODE_COST,
            Range.POSITIVE,
            "Correct it; nodes that are seeded for free belong in `existingSeeds`.");
    this.model = new ModelBuilder(reader.settings(), config.get(ProjectionKeys.ORIENTATION), job);
  }

  void add(int source, int target, Element relationship) {
    reader.add(model, source, target, relationship);
  }

  /** Some of the relationships, which one thread adds while others add theirs. */
  record Part(RelationshipReader reader, ModelBuilder model) {
    void add(int source, int target, Element relationship) {
      reader.add(model, source, target, relationship);
    }
  }

  boolean hasParts() {
    return reader.fork() != null;
  }

  /** Needs {@link #hasParts}. */
  Part newPart() {
    return new Part(Objects.requireNonNull(reader.fork()), model.newPart());
  }

  void append(Part part) {
    model.append(part.model);
  }

  /** Checks a node's worth or cost, whichever the key names, ahead of {@link #build}. */
  double nodeValue(Key<String> key, Object value, Supplier<String> place) {
    NumericProperty property = key.equals(ProjectionKeys.NODE_WEIGHT_PROPERTY) ? worths : costs;
    return Objects.requireNonNull(property).check(value, place);
  }

  /** Replaces each node {@code v} of the relationships so far by {@code ordinals[v]}. */
  void renumber(int[] ordinals) {
    model.renumber(ordinals);
  }

  /**
   * Reads nodes' values from {@code elements}, which gives null for one that has just been deleted.
   */
  Projection build(ProjectedNodes nodes, IntFunction<@Nullable Element> elements) {
    reader.finish();
    double[] worth = readNodes(worths, nodes.count(), elements);
    double[] cost = readNodes(costs, nodes.count(), elements);
    job.phase("building the model", 0);
    try {
      Model built = model.build(nodes.count(), worth, cost);
      var reading = new Projection.Reading(model.merged(), model.selfLoops(), reader.timeKind());
      return new Projection(built, null, nodes, origin, reading, job);
    } catch (NodeException fault) {
      throw new InfluenceException(fault.describe(nodes.describe(fault.node())));
    }
  }

  private double @Nullable [] readNodes(
      @Nullable NumericProperty property, int nodeCount, IntFunction<@Nullable Element> elements) {
    if (property == null) {
      return null;
    }
    double[] values = job.doubles(nodeCount);
    for (int node = 0; node < nodeCount; node++) {
      job.checkAt(node);
      Element element = elements.apply(node);
      try {
        values[node] = element == null ? property.neutral() : property.read(element);
      } catch (InfluenceException fault) {
        // A node that is deleted under the scan seems to lack its properties.
        if (elements.apply(node) != null) {
          throw fault;
        }
        values[node] = property.neutral();
      }
    }
    return values;
  }
}
