// Chooses seeds of the projection 'demo', and judges them by name. Takes the Bolt address.
import neo4j from 'neo4j-driver';

const password = process.env.NEO4J_PASSWORD;
const driver = neo4j.driver(process.argv[2], password ? neo4j.auth.basic('neo4j', password) : undefined);
try {
  // JavaScript sends 3 as a float, which serves for an integer.
  const chosen = await driver.executeQuery(
    `CALL influence.skim('demo', {seedSetSize: $count}) YIELD node
     RETURN node.name AS name`,
    { count: 3 });
  const names = chosen.records.map((row) => row.get('name'));
  console.log(`Seeds: ${names.join(', ')}`);

  // A bare number would mean id(n), so nodes are found by our own key first.
  const judged = await driver.executeQuery(
    `MATCH (user:User) WHERE user.name IN $names
     WITH collect(user) AS seeds
     CALL influence.simulate('demo', seeds) YIELD spread, percentiles
     RETURN size(seeds) AS found, spread, percentiles.p5 AS low`,
    { names });
  const { found, spread, low } = judged.records[0].toObject();
  console.log(`${found} seeds reach ${Math.round(spread)} on average, and ${Math.round(low)} on a bad day.`);
} finally {
  await driver.close();
}
