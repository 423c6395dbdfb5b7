certcheck-project: 2
roots: [Costs]
calculus-files: [sums.yaml]
generate: {terms: 600, seed: 1}
calculi:
  sums:
    terms:
      num n: n
      add M N: (add M N)
    rules:
      δ: add
