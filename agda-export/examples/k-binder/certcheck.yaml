certcheck-project: 2
roots: [Cps]
samples: Samples
generate: {terms: 40, seed: 1}

calculi:
  shift-cps:
    terms:
      Var x: x
      Num n: n
      Fun M: (lam x (M x kvar))
      Shift: S
      Ret K V: (ret K V)
      App V W K: (app V W K)
      Reset K M: (reset K M)
      KVar k: kvar
      KId: kid
      KLam M: (klam x (M x))
    rules:
      β-v: beta.v
      η-v: eta.v
      β-let: beta.let
      η-let: eta.let
      β-S: beta.S
      β-R: beta.R
    waive:
      rules: [beta.shift]
      # One datatype has every continuation, so it does not tell where k and the identity may stand.
      syntax: [Fun, Reset]
