// Two users are signed. Who adds the most to them? That need not be who reaches the most alone.
CALL influence.oracle.build('reach',
  {nodeLabels: 'User', relationshipTypes: 'FOLLOWS', orientation: 'REVERSE'},
  {samples: 100000});

MATCH (signed:User) WHERE signed.name IN ['user0', 'user7']
WITH collect(signed) AS team
MATCH (candidate:User) WHERE NOT candidate IN team
RETURN candidate.name AS name,
       influence.gain('reach', candidate, team) AS gain,
       influence.spread('reach', candidate) AS alone
ORDER BY gain DESC LIMIT 5;

CALL influence.oracle.drop('reach');
