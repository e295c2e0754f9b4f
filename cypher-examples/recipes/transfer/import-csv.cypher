// In the other database, which needs no APOC for this.
LOAD CSV WITH HEADERS FROM 'file:///sketches.csv' AS row
MERGE (user:User {name: row.name})
SET user.influenceSketch = row.sketch;
