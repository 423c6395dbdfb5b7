certcheck-project: 1
roots: [Translations]
samples: Samples

calculi:
  shift-ds:
    module: Direct
    terms: {Var x: x, Num n: n, Fun M: (lam x (M x)), Shift: S, Val V: V, App M N: (app M N), Reset M: (reset M)}
    rules:
      β-v: beta.v
      β-S: beta.S
      β-R: beta.R
    waive:
      rules: [eta.v, beta.let, eta.let, assoc, let.1, let.2, beta.shift]
  shift-kernel:
    module: Kernel
    terms:
      <<: &shared {Var x: x, Num n: n, Fun M: (lam x (M x)), Shift: S, Ret K V: (ret K V), Reset K M: (reset K M)}
      Call K V W: (call K V W)
      KVar: hole-k
      KId: hole-id
      KLet M: (let x (M x))
    rules: &rules {β-R: beta.R}
    waive:
      rules: &waived [beta.v, eta.v, beta.let, eta.let, beta.S, beta.shift]
      congruences: [(ret hole V), (ret K hole), (call hole V V), (call K hole V), (call K V hole), (reset hole M), (reset K hole)]
  shift-cps:
    module: Cps
    terms:
      <<: *shared
      Call K V W: (app V W K)
      KVar: kvar
      KId: kid
      KLet M: (klam x (M x))
    rules: *rules
    waive:
      rules: *waived
      congruences: [(ret hole V), (ret K hole), (app hole V K), (app V hole K), (app V V hole), (reset hole M), (reset K hole)]

translations:
  anf: {is: shift-anf, call: (anf $ Kernel.KVar)}
  cps: {is: shift-to-cps}
theorems:
  preserves: {shows: simulation, of: shift-to-cps, strength: lockstep}

allow:
  postulates: [itself]
audit:
  axiom: itself
