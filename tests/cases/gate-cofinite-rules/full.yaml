certcheck-calculus: 1
calculus: full
syntax:
  M, N: [x, (lam x M), (app M N)]
  x: [variable]
binders:
  (lam x M): x in M
rules:
  beta: {from: (app (lam x M) N), to: (subst M x N)}
types:
  constants: [base]
  syntax:
    A, B: [base, (-> A B)]
  variables: A
judgments:
  (has M A): 'M : A'
typing:
  Var: {if: [(lookup x A)], then: (has x A)}
  Lam: {if: [(assume x A (has M B))], then: (has (lam x M) (-> A B))}
  App: {if: [(has M (-> A B)), (has N A)], then: (has (app M N) B)}
