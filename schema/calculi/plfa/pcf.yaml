certcheck-calculus: 1
calculus: pcf
about: functions, naturals and fixpoints, by value (Wadler, Kokke and Siek, PLFA, chapters Lambda and DeBruijn)

# A variable is no value, and nothing steps under a binder. So an open term may be stuck.
constants: [zero]
syntax:
  M, N, L: [x, (lam x M), (app L M), zero, (suc M), (case L M x N), (mu x M)]
  V, W: [(lam x M), zero, (suc V)]
  x, y: [variable]
binders:
  (lam x M): x in M
  (case L M x N): x in N
  (mu x M): x in M
contexts:
  E: [hole, (app E M), (app V E), (suc E), (case E M x N)]

rules:
  beta.lam: {from: (app (lam x N) V), to: (subst N x V), in: E}
  beta.zero: {from: (case zero M x N), to: M, in: E}
  beta.suc: {from: (case (suc V) M x N), to: (subst N x V), in: E}
  beta.mu: {from: (mu x M), to: (subst M x (mu x M)), in: E}
final: [V]

types:
  constants: [nat]
  syntax:
    t: [nat, (-> t1 t2)]
  variables: t
  notation:
    (-> t1 t2): {as: t1 → t2, associates: right}
  ascii: {→: '->'}
judgments:
  (has M t): 'M : t'
typing:
  TVar: {if: [(lookup x t)], then: (has x t)}
  TFun: {if: [(assume x t1 (has N t2))], then: (has (lam x N) (-> t1 t2))}
  TApp: {if: [(has L (-> t1 t2)), (has M t1)], then: (has (app L M) t2)}
  TZero: {then: (has zero nat)}
  TSuc: {if: [(has M nat)], then: (has (suc M) nat)}
  TCase: {if: [(has L nat), (has M t), (assume x nat (has N t))], then: (has (case L M x N) t)}
  TMu: {if: [(assume x t (has M t))], then: (has (mu x M) t)}

notation:
  (lam x M): λx. M
  (app L M): {as: L M, associates: left}
  (suc M): suc(M)
  (case L M x N): 'case L of zero → M | suc x → N'
  (mu x M): μx. M
ascii: {λ: '\', μ: mu, →: '->'}
