// Export stored sketches to the import folder, in each of APOC's formats. One is enough.
// Needs apoc.export.file.enabled=true in apoc.conf.
CALL influence.oracle.build('reach',
  {nodeLabels: 'User', relationshipTypes: 'FOLLOWS', orientation: 'REVERSE'});
CALL influence.oracle.write('reach');

CALL apoc.export.json.query(
  'MATCH (u:User) RETURN u.name AS name, u.influenceSketch AS sketch', 'sketches.json');

CALL apoc.export.csv.query(
  'MATCH (u:User) RETURN u.name AS name, u.influenceSketch AS sketch', 'sketches.csv', {});

// To import this one: cypher-shell -f sketches.cypher
CALL apoc.export.cypher.query('MATCH (u:User) RETURN u', 'sketches.cypher', {format: 'plain'});
