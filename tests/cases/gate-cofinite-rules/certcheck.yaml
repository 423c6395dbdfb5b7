certcheck-project: 2
roots: [Cofinite]
calculus-files: [full.yaml]
generate: {terms: 600, seed: 1}
allow: {postulates: [Atom]}
calculi:
  full:
    terms:
      bvar i: (index i)
      fvar x: x
      lam M: (lam x M)
      app M N: (app M N)
    types:
      base: base
      _⇒_ A B: (-> A B)
    rules:
      β: beta
    judgments:
      _⊢_∶_: has
