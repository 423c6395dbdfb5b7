certcheck-calculus: 1
calculus: selective
about: shift/reset with purity annotations (after Asai and Uehara 2018)

# An abstraction, an application and a shift say whether the function is pure (p) or impure (i).
# P is a term that is pure itself. A pure function has no answer types.
constants: [p, i]
syntax:
  P, Q: [V, (app p P Q), (add P Q), (reset M)]
  M, N: [P, (app A M N), (add M N), (shift A k M)]
  V, W: [x, n, (lam p x P), (lam i x M)]
  A: [p, i]
  x, y, k, v: [variable]
  n: [numeral]
binders:
  (lam A x M): x in M
  (shift A k M): k in M
contexts:
  J: [hole, (app A J M), (app A V J), (add J M), (add V J)]
  E: [hole, (app A E M), (app A V E), (add E M), (add V E), (reset E)]

rules:
  beta.v: {in: E, from: (app A (lam A x M) V), to: (subst M x V)}
  add: {in: E, from: (add n1 n2), to: (sum n1 n2)}
  beta.shift: {in: E, from: (reset (plug J (shift A k M))), to: (reset (subst M k (lam A y (reset (plug J y)))))}
  beta.R: {in: E, from: (reset V), to: V}
final: [V]

types:
  constants: [int]
  syntax:
    t, a, b, c, d: [int, (-> t1 t2), (fun t1 t2 a b)]
  variables: t
  notation:
    (-> t1 t2): {as: t1 → t2, associates: right}
    (fun t1 t2 a b): t1 → t2 @[a, b]
  ascii: {→: '->'}
judgments:
  (pure P t): 'P : t'
  (has M t a b): 'M : t @[a, b]'
typing:
  Program: {if: [(has P t a a)], then: (pure P t)}
  Var: {if: [(lookup x t)], then: (has x t a a)}
  Num: {then: (has n int a a)}
  LamP: {if: [(assume x t1 (has P t2 b b))], then: (has (lam p x P) (-> t1 t2) a a)}
  LamI: {if: [(assume x t1 (has M t2 b c))], then: (has (lam i x M) (fun t1 t2 b c) a a)}
  AppP: {if: [(has M (-> t1 t2) b c), (has N t1 a b)], then: (has (app p M N) t2 a c)}
  AppI: {if: [(has M (fun t1 t2 a b) c d), (has N t1 b c)], then: (has (app i M N) t2 a d)}
  Add: {if: [(has M int b c), (has N int a b)], then: (has (add M N) int a c)}
  ShiftP: {if: [(assume k (-> t a) (has M c c b))], then: (has (shift p k M) t a b)}
  ShiftI: {if: [(assume k (fun t a d d) (has M c c b))], then: (has (shift i k M) t a b)}
  Reset: {if: [(has M b b t)], then: (has (reset M) t a a)}

notation:
  (lam A x M): λ[A] x. M
  (app A M N): {as: 'M @[A] N', associates: left}
  (add M N): {as: M + N, associates: left}
  (shift A k M): S[A] k. M
  (reset M): ⟨M⟩
ascii: {λ: '\', ⟨: '<', ⟩: '>'}
---
certcheck-calculus: 1
calculus: lambda-typed
about: the simply typed λ-calculus with addition, and βη at any position
extends: lambda

syntax:
  M, N, L: [..., (add M N)]
rules:
  add: {from: (add n1 n2), to: (sum n1 n2)}
types:
  constants: [int]
  syntax:
    t: [int, (-> t1 t2)]
  variables: t
  notation:
    (-> t1 t2): {as: t1 → t2, associates: right}
judgments:
  (has M t): 'M : t'
typing:
  Var: {if: [(lookup x t)], then: (has x t)}
  Num: {then: (has n int)}
  Lam: {if: [(assume x t1 (has M t2))], then: (has (lam x M) (-> t1 t2))}
  App: {if: [(has M (-> t1 t2)), (has N t1)], then: (has (app M N) t2)}
  Add: {if: [(has M int), (has N int)], then: (has (add M N) int)}
notation:
  (add M N): {as: M + N, associates: left}
---
# A static continuation is written (lam v M), and `apply` runs it during the translation.
certcheck-calculus: 1
translations:
  selective-cps:
    about: CPS for the impure parts alone
    from: selective
    to: lambda-typed
    of: P
    is: (direct P)
  lambda-typed.normal:
    about: the βη-normal form
    from: lambda-typed
    to: lambda-typed
    of: M
    is: (evaluate M)
functions:
  direct:
    takes: [selective]
    gives: lambda-typed
    clauses:
      - (direct x) = x
      - (direct n) = n
      - (direct (lam p x P)) = (lam x (direct P))
      - (direct (lam i x M)) = (lam x (lam k (cps M (lam v (app k v)))))
      - (direct (app p P Q)) = (app (direct P) (direct Q))
      - (direct (add P Q)) = (add (direct P) (direct Q))
      - (direct (reset M)) = (cps M (lam v v))
  cps:
    takes: [selective, lambda-typed]
    gives: lambda-typed
    clauses:
      - (cps V L) = (apply L (direct V))
      - (cps P L) = (app L (direct P))
      - (cps (app p M N) L) = (cps M (lam v1 (cps N (lam v2 (app L (app v1 v2))))))
      - (cps (app i M N) L) = (cps M (lam v1 (cps N (lam v2 (app (app v1 v2) L)))))
      - (cps (add M N) L) = (cps M (lam v1 (cps N (lam v2 (app L (add v1 v2))))))
      - (cps (shift p k M) L) = (app (lam k (cps M (lam v v))) L)
      - (cps (shift i k M) L) = (app (lam k (cps M (lam v v))) (lam v (lam j (app j (apply L v)))))
  apply:
    takes: [lambda-typed, lambda-typed]
    gives: lambda-typed
    clauses:
      - (apply (lam v M) N) = (subst M v N)
notation:
  (direct P): ⟦P⟧
  (cps M L): ⟦M⟧ @ L
  (apply L N): L @ N
---
certcheck-calculus: 1
calculus: selective-types
about: the types of selective, as terms
constants: [int]
syntax:
  T, A, B: [b, int, (-> T1 T2), (fun T1 T2 A B)]
  b: [variable]
---
certcheck-calculus: 1
translations:
  selective-cps.type: {about: the type of an image, from: selective-types, to: selective-types, of: T, is: (type T)}
functions:
  type:
    takes: [selective-types]
    gives: selective-types
    clauses:
      - (type (-> T1 T2)) = (-> (type T1) (type T2))
      - (type (fun T1 T2 A B)) = (-> (type T1) (-> (-> (type T2) (type A)) (type B)))
      - (type T) = T
