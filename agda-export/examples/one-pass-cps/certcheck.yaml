certcheck-project: 2
roots: [Continuations]
samples: Samples

calculi:
  stlc:
    terms:
      Var x: x
      Num n: n
      Fun _ _ M: (lam x (M x))
      Val V: V
      App _ M N: (app M N)
    rules:
      beta: beta.v

translations:
  value: {is: one-pass-cps.value}
  translate: {is: one-pass-cps, with: &discard {K: (lam v (app (lam u 0) v))}}

theorems:
  theorem-1: {shows: simulation, of: one-pass-cps, with: *discard, strength: strict, call: (simulate $)}
