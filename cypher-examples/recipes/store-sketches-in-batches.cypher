// Store each user's sketch, so that spreads need no oracle and survive a restart.
// influence.oracle.write does this in one transaction; batches suit a large graph.
CALL influence.oracle.build('reach',
  {nodeLabels: 'User', relationshipTypes: 'FOLLOWS', orientation: 'REVERSE'},
  {samples: 100000});

// In Neo4j Browser, put :auto before this statement. Thousands of rows make a good batch.
CALL influence.oracle.sketches('reach') YIELD node, sketch
CALL (node, sketch) {
  SET node.influenceSketch = sketch
} IN TRANSACTIONS OF 50 ROWS;

CALL influence.oracle.drop('reach');

MATCH (user:User)
WITH user.country AS country, collect(user.influenceSketch) AS sketches
RETURN country, size(sketches) AS members, influence.sketch.spread(sketches) AS spread
ORDER BY spread DESC;
