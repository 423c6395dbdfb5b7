certcheck-project: 2
roots: [Nested]
generate: {terms: 600, seed: 1}
calculi:
  lambda:
    terms:
      var i: (index i)
      lam M: (lam x M)
      app M N: (app M N)
    rules:
      β: beta
    waive: {rules: [eta]}
