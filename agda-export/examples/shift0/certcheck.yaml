certcheck-project: 2
roots: [Theorem6]
samples: Samples
libraries: [standard-library]
generate: {terms: 40, seed: 1}

calculi:
  shift0-ds:
    module: Direct
    terms:
      Var x: x
      Num n: n
      'True': 'true'
      'False': 'false'
      Fun M: (lam x (M x))
      Shift _: S
      Shift0: S0
      App M N: (app M N)
      Let M N: (let x M (N x))
      Reset _ M: (reset M)
      Val V: V
      NonVal P: P
    rules:
      β-v: beta.v
      η-v: eta.v
      β-let: beta.let
      η-let: eta.let
      assoc: assoc
      let-1: let.1
      let-2: let.2
      β-S: beta.S
      β-S0: beta.S0
      β-R: beta.R
  shift0-cps:
    module: Cps
    terms:
      Var x: x
      Num n: n
      'True': 'true'
      'False': 'false'
      Fun M: (lam x (M x))
      Shift _: S
      Shift0: S0
      Ret K V G: (ret K V G)
      App V W K G: (app V W K G)
      KVar: kvar
      KId _: kid
      KLam M: (klam x (M x))
      GVar: gvar
      GCons K G: (cons K G)
    rules:
      β-v: beta.v
      η-v: eta.v
      β-let: beta.let
      η-let: eta.let
      β-S: beta.S
      β-S0: beta.S0
      β-R: beta.R

translations:
  colon: {is: shift0-colon, call: (colon $ KVar GVar)}
  value: {is: shift0-colon.value}

theorems:
  theorem-6: {shows: simulation, of: shift0-colon, call: (theorem-6 $ KVar GVar)}

allow:
  options: [--rewriting]
  pragmas: [REWRITE]
