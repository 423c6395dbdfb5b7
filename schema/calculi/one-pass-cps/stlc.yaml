certcheck-calculus: 1
calculus: stlc
about: the simply typed λ-calculus, by value and from left to right (Ishio 2018, figures 1 to 4)

syntax:
  M, N, K: [V, (app M N)]
  V, W: [x, n, (lam x M)]
  x, y, a, k, m: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
contexts:
  E: [hole, (app E M), (app V E)]

rules:
  beta.v: {from: (app (lam x M) V), to: (subst M x V), in: E}
final: [V]

types:
  constants: [int]
  syntax:
    t: [int, (-> t1 t2)]
  variables: t
  notation:
    (-> t1 t2): {as: t1 → t2, associates: right}
  ascii: {→: '->'}
judgments:
  (has M t): 'M : t'
typing:
  TVar: {if: [(lookup x t)], then: (has x t)}
  TNum: {then: (has n int)}
  TFun: {if: [(assume x t1 (has M t2))], then: (has (lam x M) (-> t1 t2))}
  TApp: {if: [(has M (-> t1 t2)), (has N t1)], then: (has (app M N) t2)}

notation:
  (lam x M): λx. M
  (app M N): {as: M N, associates: left}
ascii: {λ: '\'}
