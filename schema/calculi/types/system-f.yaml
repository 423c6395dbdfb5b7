certcheck-calculus: 1
calculus: system-f
about: System F by value, with congruence rules and a big-step semantics (Pierce 2002, chapter 23)

syntax:
  M, N: [x, V, (app M N), (inst M T)]
  V, W: [(lam x T M), (tlam X M)]
  T, U: [X, (-> T U), (all X T)]
  x, y: [variable]
  X, Y: [variable]
binders:
  (lam x T M): x in M
  (tlam X M): X in M
  (all X T): X in T

rules:
  E-App1: {in: root, if: [(step M M')], from: (app M N), to: (app M' N)}
  E-App2: {in: root, if: [(step N N')], from: (app V N), to: (app V N')}
  E-AppAbs: {in: root, from: (app (lam x T M) V), to: (subst M x V)}
  E-TApp: {in: root, if: [(step M M')], from: (inst M T), to: (inst M' T)}
  E-TappTabs: {in: root, from: (inst (tlam X M) T), to: (subst M X T)}
final: [V]

judgments:
  (has M T): 'M : T'
  (evaluates M V): M ⇓ V
typing:
  T-Var: {if: [(lookup x T)], then: (has x T)}
  T-Abs: {if: [(assume x T (has M U))], then: (has (lam x T M) (-> T U))}
  T-App: {if: [(has M (-> T U)), (has N T)], then: (has (app M N) U)}
  T-TAbs: {if: [(has M T)], then: (has (tlam X M) (all X T))}
  T-TApp: {if: [(has M (all X T))], then: (has (inst M U) (subst T X U))}
inference:
  B-Value: {then: (evaluates V V)}
  B-App:
    if: [(evaluates M (lam x T M1)), (evaluates N W), (evaluates (subst M1 x W) V)]
    then: (evaluates (app M N) V)
  B-TApp:
    if: [(evaluates M (tlam X M1)), (evaluates (subst M1 X T) V)]
    then: (evaluates (inst M T) V)

notation:
  (lam x T M): 'λx:T. M'
  (tlam X M): ΛX. M
  (app M N): {as: M N, associates: left, group: application}
  (inst M T): {as: 'M [T]', associates: left, group: application}
  (-> T U): {as: T → U, associates: right}
  (all X T): ∀X. T
ascii: {λ: '\', Λ: '/\', →: '->', ∀: 'forall '}
