certcheck-project: 2
roots: [Lambda]
samples: Samples

calculi:
  stlc:
    terms:
      _⊢_.var i: (index i)
      _⊢_.num n: n
      _⊢_.lam M: (lam x M)
      _∙_ M N: (app M N)
    rules:
      beta: beta.v
