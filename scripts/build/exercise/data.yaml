# Lists of names, with comments.
ClustersWithInitFunctions:
  - On/Off # One
  - 'Identify'

Nested:
  Key: ['a', b]
