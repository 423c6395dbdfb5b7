certcheck-project: 1
roots: [SystemF]
calculus-files: [polymorphic.yaml]
generate: {terms: 1000, seed: 1}
calculi:
  polymorphic:
    indices: apart
    terms:
      var i: (index i)
      lam A M: (lam x A M)
      app M N: (app M N)
      tlam M: (tlam X M)
      inst M A: (inst M A)
      tvar i: (index i)
      _⇒_ A B: (-> A B)
      all A: (all X A)
    rules:
      β: beta
      βT: type-beta
