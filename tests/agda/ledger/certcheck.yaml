certcheck-project: 2
roots: [Theory]
allow:
  postulates: [unit-law, local]
  pragmas: [TERMINATING even, TERMINATING odd]
