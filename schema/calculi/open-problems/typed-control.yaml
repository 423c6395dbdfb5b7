certcheck-calculus: 1
calculus: lambda-c-typed
about: lambda-c with C as double negation (Griffin 1990)
extends: lambda-c

types:
  constants: [int, bottom]
  syntax:
    t: [int, bottom, (-> t1 t2)]
  variables: t
  notation:
    (-> t1 t2): {as: t1 → t2, associates: right}
    bottom: ⊥
judgments:
  (has M t): 'M : t'
typing:
  Var: {if: [(lookup x t)], then: (has x t)}
  Num: {then: (has n int)}
  Lam: {if: [(assume x t1 (has M t2))], then: (has (lam x M) (-> t1 t2))}
  App: {if: [(has M (-> t1 t2)), (has N t1)], then: (has (app M N) t2)}
  C: {then: (has C (-> (-> (-> t bottom) bottom) t))}
---
certcheck-calculus: 1
calculus: lambda-mu-typed
about: lambda-mu with Parigot's types, where a name of type A is a variable of type A → ⊥
extends: lambda-mu

types:
  constants: [int, bottom]
  syntax:
    t: [int, bottom, (-> t1 t2)]
  variables: t
  notation:
    (-> t1 t2): {as: t1 → t2, associates: right}
    bottom: ⊥
judgments:
  (has M t): 'M : t'
typing:
  Var: {if: [(lookup x t)], then: (has x t)}
  Num: {then: (has n int)}
  Lam: {if: [(assume x t1 (has M t2))], then: (has (lam x M) (-> t1 t2))}
  App: {if: [(has M (-> t1 t2)), (has N t1)], then: (has (app M N) t2)}
  Mu: {if: [(assume a (-> t bottom) (has M bottom))], then: (has (mu a M) t)}
---
certcheck-calculus: 1
calculus: control-types
about: the types of lambda-c-typed and lambda-mu-typed, as terms
constants: [int, bottom]
syntax:
  T: [b, int, bottom, (-> T1 T2)]
  b: [variable]
---
certcheck-calculus: 1
translations:
  bottom-as-answer:
    about: ⊥ as the type that the symmetric calculus's initial continuation takes
    from: control-types
    to: control-types
    of: T
    is: (type T)
functions:
  type:
    takes: [control-types]
    gives: control-types
    clauses:
      - (type bottom) = int
      - (type (-> T1 T2)) = (-> (type T1) (type T2))
      - (type T) = T
