# System F: congruence rules, big steps, and substitution in types.
certcheck: 1
claims:
  - name: self-application has a type
    kind: derivation
    calculus: system-f
    judgment: has
    of:
      - (app (lam f (all X (-> X X)) (app (inst f (all X (-> X X))) f)) (tlam X (lam x X x)))
      - (all X (-> X X))
    by: (T-App (T-Abs (T-App (T-TApp T-Var) T-Var)) (T-TAbs (T-Abs T-Var)))
  - name: in small steps
    kind: trace
    calculus: system-f
    from: (app (lam f (all X (-> X X)) (app (inst f (all X (-> X X))) f)) (tlam X (lam x X x)))
    steps:
      - {rule: E-AppAbs, at: [], to: (app (inst (tlam X (lam x X x)) (all X (-> X X))) (tlam X (lam x X x)))}
      - {rule: E-App1, at: [], to: (app (lam x (all X (-> X X)) x) (tlam X (lam x X x)))}
      - {rule: E-AppAbs, at: [], to: (tlam X (lam x X x))}
    to: (tlam X (lam x X x))
    normal: true
  - name: in one big step
    kind: derivation
    calculus: system-f
    judgment: evaluates
    of:
      - (app (lam f (all X (-> X X)) (app (inst f (all X (-> X X))) f)) (tlam X (lam x X x)))
      - (tlam X (lam x X x))
    by: (B-App B-Value B-Value (B-App (B-TApp B-Value B-Value) B-Value B-Value))
  - name: a type variable does not leave its scope
    kind: typing
    calculus: system-f
    term: (tlam X (lam x X x))
    type: (all X (-> X Y))
    expect: ill-typed
