certcheck-calculus: 1
calculus: conditionals
about: the simply typed calculus with Booleans and numbers, by value

constants: [tt, ff]
syntax:
  M, N, L: [V, (app M N), (add M N), (if M N L)]
  V, W: [x, n, tt, ff, (lam x M)]
  x: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
contexts:
  E: [hole, (app E M), (app V E), (add E M), (add V E), (if E M N)]

rules:
  beta: {in: E, from: (app (lam x M) V), to: (subst M x V)}
  add: {in: E, from: (add n1 n2), to: (sum n1 n2)}
  if.tt: {in: E, from: (if tt M N), to: M}
  if.ff: {in: E, from: (if ff M N), to: N}
final: [V]

types:
  constants: [nat, bool]
  syntax:
    t: [nat, bool, (-> t1 t2)]
  variables: t
  notation:
    (-> t1 t2): {as: t1 → t2, associates: right}
judgments:
  (has M t): 'M : t'
  (evaluates M V): M ⇓ V
typing:
  Var: {if: [(lookup x t)], then: (has x t)}
  Num: {then: (has n nat)}
  Tt: {then: (has tt bool)}
  Ff: {then: (has ff bool)}
  Lam: {if: [(assume x t1 (has M t2))], then: (has (lam x M) (-> t1 t2))}
  App: {if: [(has M (-> t1 t2)), (has N t1)], then: (has (app M N) t2)}
  Add: {if: [(has M nat), (has N nat)], then: (has (add M N) nat)}
  If: {if: [(has M bool), (has N t), (has L t)], then: (has (if M N L) t)}
inference:
  E-Value: {then: (evaluates V V)}
  E-App:
    if: [(evaluates M (lam x L)), (evaluates N W), (evaluates (subst L x W) V)]
    then: (evaluates (app M N) V)
  E-Add: {if: [(evaluates M n1), (evaluates N n2)], then: (evaluates (add M N) (sum n1 n2))}
  E-IfTt: {if: [(evaluates M tt), (evaluates N V)], then: (evaluates (if M N L) V)}
  E-IfFf: {if: [(evaluates M ff), (evaluates L V)], then: (evaluates (if M N L) V)}

notation:
  (lam x M): λx. M
  (app M N): {as: M N, associates: left}
  (add M N): {as: M + N, associates: left}
  (if M N L): if M then N else L
