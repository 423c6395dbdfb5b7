certcheck-project: 2
roots: [SystemF]
generate: {terms: 1000, seed: 1}
calculi:
  system-f:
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
      β: E-AppAbs
      βT: E-TappTabs
      ξ₁: E-App1
      ξ₂: E-App2
      ξT: E-TApp
    judgments:
      _⊢_∶_: has
      _⇓_: evaluates
      Value: V
