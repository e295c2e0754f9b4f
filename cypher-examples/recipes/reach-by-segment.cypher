// How far would each country's users reach? An oracle answers for any set, once it is built.
CALL influence.oracle.build('reach',
  {nodeLabels: 'User', relationshipTypes: 'FOLLOWS', orientation: 'REVERSE'},
  {samples: 100000});

MATCH (user:User)
WITH user.country AS country, collect(user) AS users
RETURN country, size(users) AS members, influence.spread('reach', users) AS spread
ORDER BY spread DESC;

CALL influence.oracle.drop('reach');
