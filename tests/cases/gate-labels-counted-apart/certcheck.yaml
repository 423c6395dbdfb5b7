certcheck-project: 1
roots: [Core]
calculus-files: [escape.yaml]
generate: {terms: 2000, seed: 1}
calculi:
  escape:
    indices: apart
    terms:
      label i: (index i)
      ix i: (index i)
      lit n: n
      fn M: (lam x M)
      catch M: (catch a M)
      ap M N: (app M N)
      throw a M: (throw a M)
    rules:
      call: beta
