certcheck-project: 1
roots: [Calculus.DS]
samples: Samples
libraries: [standard-library]

calculi:
  shift-ds:
    terms:
      Var x: x
      Num n: n
      Fun _ _ e: (lam x (e x))
      Shift: S
      App e₁ e₂: (app e₁ e₂)
      Reset _ _ _ e: (reset e)
      Val v: v
      NonVal p: p
    rules: {RBeta: beta.v, RReset: beta.R, RShift: beta.S}
    waive:
      rules: [eta.v, beta.let, eta.let, assoc, let.1, let.2, beta.shift]
      congruences: [(app P hole)]
