certcheck-project: 2
roots: [Cell]
calculus-files: [cell.yaml]
generate: {terms: 1000, seed: 1}
calculi:
  cell:
    terms:
      num n: n
      add M N: (add M N)
      get: get
      put M: (put M)
    steps:
      _∣_⟶_∣_ M s N t: {from: (state M s), to: (state N t)}
    rules:
      δ-add: add
      δ-get: get
      δ-put: put
