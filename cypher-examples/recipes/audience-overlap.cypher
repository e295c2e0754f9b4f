// Do two groups reach the same people? Similarity is 0 for separate audiences and 1 for equal ones.
CALL influence.oracle.build('reach',
  {nodeLabels: 'User', relationshipTypes: 'FOLLOWS', orientation: 'REVERSE'},
  {samples: 100000});

WITH COLLECT { MATCH (user:User {country: 'BR'}) RETURN user } AS a,
     COLLECT { MATCH (user:User {country: 'DE'}) RETURN user } AS b
RETURN influence.gain('reach', a, b) AS onlyA,
       influence.gain('reach', b, a) AS onlyB,
       influence.spread('reach', a) - influence.gain('reach', a, b) AS both,
       influence.similarity('reach', a, b) AS similarity;

CALL influence.oracle.drop('reach');
