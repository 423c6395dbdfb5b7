# Calculi with one rule for each corner of the core. corners-claims.yaml has their claims.
certcheck-calculus: 1
calculus: corners
constants: [unit, y1]
syntax:
  M, N, L: [V, s, unit, y1, (lam x M), (app M N), (let x M N), (pair M N), (tuple M ...), (ends M ... n),
            (try s M N), (two n n)]
  V: [x, n, (pair V V), (pair V unit), (pair n n), (pair n n)]
  x, y: [variable]
  n: [numeral]
  s: [string]
binders: {(lam x M): x in M, (let x M N): x in N}
contexts:
  D: [(pair (app hole M) N)]
functions:
  same: [(same M) = M]
  beside: [(beside M N) = (pair M N)]
rules:
  left: {from: (app unit (pair M N)), to: M}
  right: {from: (app unit (pair M N)), to: N}
  loop: {from: (app y1 y1), to: (app y1 y1)}
  name: {from: (lam x (pair x y1)), to: unit}
  deep: {in: D, from: M, to: y1}
  hole: {from: (try "hole" (plug D M) N), to: M}
  less: {if: [M < N], from: (try "less" M N), to: unit}
  sum: {from: (try "sum" M N), to: (sum (same M) (same N))}
  divide: {from: (try "divide" n₁ n′), to: (pair (quotient n₁ n′) (remainder n₁ n′))}
  each: {from: (try "each" M (tuple N ...)), to: (tuple (beside M N) ... M)}
  absent: {if: [x not in M], from: (try "absent" x M), to: unit}
  fresh: {in: root, if: [y fresh], from: (try "fresh" M N), to: y}
  step: {if: [(step M L)], from: (try "step" M N), to: L}
  retry: {if: [(either M L), L = N], from: (try "retry" M N), to: L}
  make: {if: [(makes L)], from: (try "make" M N), to: L}
  open: {if: [M = (lam x unit)], from: (try "open" M N), to: unit}
  reopen: {if: [M = (lam x L)], from: (try "reopen" (lam x M) N), to: unit}
  close: {if: [L = (let x M unit)], from: (try "close" (lam x M) N), to: (lam x L)}
  strip: {if: [L = M, L' = N], from: (try "strip" (lam x M) N), to: (pair L L')}
  value: {if: [V = (pair M N)], from: (try "value" M N), to: V}
  anything: {if: [L = L], from: (try "anything" M N), to: L}
  free: {if: [L = (subst M x N)], from: (try "free" (pair x M) N), to: L}
  bound: {if: [L = (subst M x N)], from: (try "bound" (lam x M) N), to: L}
  unused: {if: [L = (app M N), x not in L], from: (try "unused" (lam x M) N), to: unit}
  inside: {if: [L = (subst (pair x (same x)) x N)], from: (try "inside" M N), to: L}
  keep: {if: [L = M], from: (try "keep" M (tuple N ...)), to: (tuple L N ...)}
  unpair: {if: [M = (lam x (pair L unit))], from: (try "unpair" M N), to: unit}
  zero: {if: [(makes L)], from: (try "zero" unit unit), to: L}
  later: {if: [L = (subst M x N), (pair x 1) = (pair N 1)], from: (try "later" M N), to: L}
  twice: {if: [L = (subst M x x)], from: (try "twice" M N), to: L}
  backwards: {if: [L = (tuple (same L') ...), M = (tuple L' ...)], from: (try "backwards" M N), to: L}
  sized: {if: [L = (two M N)], from: (try "sized" M N), to: unit}
judgments:
  (either M N): M has N
  (makes M): makes M
  (scoped M): scoped M
  (closed M): closed M
  (leaks M N): M leaks N
  (apart M N): M apart N
  (agree M N): M agrees N
  (some M): some M
  (last M N): M ends N
  (mapped M N): M maps N
  (renamed M N): M renames N
inference:
  Left: {then: (either (pair M N) M)}
  Right: {then: (either (pair M N) N)}
  Deeper: {if: [(either M L)], then: (either (pair M N) L)}
  Makes: {then: (makes (pair unit unit))}
  Assumed: {if: [(lookup x M)], then: (scoped x)}
  Let: {if: [(assume x M (scoped N))], then: (scoped (let x M N))}
  Lam: {if: [(scoped M)], then: (scoped (lam x M))}
  Closed: {if: [(leaks M N)], then: (closed M)}
  Leaks: {if: [N = M], then: (leaks (lam x M) N)}
  LeaksLater: {if: [N = (app L L), L = M], then: (leaks (let x unit M) N)}
  Apart: {if: [M = N], then: (apart (lam x M) (lam y N))}
  Agree: {then: (agree (lam x M) (lam x M))}
  SomeVariable: {if: [x = x], then: (some 1)}
  SomeNumeral: {if: [n = n], then: (some 2)}
  SomeString: {if: [s = s], then: (some 3)}
  SomeOther: {if: [M != N], then: (some 4)}
  SomeOfBoth: {if: [n = x], then: (some 5)}
  Last: {then: (last (tuple M ... N) N)}
  Mapped: {if: [L = (tuple (beside N M) ...)], then: (mapped (pair N (tuple M ...)) L)}
  Renamed: {if: [L = (subst (same M) x unit)], then: (renamed (pair x M) L)}
---
certcheck-calculus: 1
calculus: two-classes
syntax:
  M: [x, (lam x M), (app M M), (mu a M), (throw a M)]
  x: [variable]
  a: [variable]
binders: {(lam x M): x in M, (mu a M): a in M, (throw a M): none}
judgments: {(both M M'): M and M'}
inference: {Both: {then: (both M M')}}
---
certcheck-calculus: 1
calculus: mixed-classes
syntax:
  M: [V, a, (app M M), (mu a M)]
  V: [x, (lam x M)]
  x: [variable]
  a: [variable]
binders: {(lam x M): x in M, (mu a M): a in M}
rules: {beta: {from: (app (lam x M) V), to: (subst M x V)}}
---
certcheck-calculus: 1
translations:
  unmix: {from: mixed-classes, to: corners, of: M, is: (unmix M)}
  pair-with: {from: corners, to: corners, of: M, with: {N: unit}, is: (pair M N)}
  forget: {from: corners, to: corners, of: M, with: {V: '1'}, is: unit}
  call: {from: two-classes, to: two-classes, of: M, with: {M2: z}, is: (lam x x)}
  residual.call: {from: two-classes, to: two-classes, of: M, with: {M2: z}, is: (lam x x)}
  residual.bare: {from: two-classes, to: two-classes, of: M, is: M}
functions:
  unmix:
    takes: [mixed-classes]
    gives: corners
    clauses:
      - (unmix (mu a M)) = (lam x (unmix (subst M a x)))
      - (unmix (lam x M)) = (lam x (unmix M))
      - (unmix (app M1 M2)) = (app (unmix M1) (unmix M2))
      - (unmix x) = x
---
# Terms spell types.
certcheck-calculus: 1
calculus: church
constants: [int, bool, true]
syntax:
  M, N: [x, n, true, (lam x t M), (app M N), (named b M), (tagged u M), (tlam b M)]
  t: [int, bool, b, (-> t t), (list t), (box t), (all b t), (rec b t)]
  u: [true]
  b: [variable]
  x: [variable]
  n: [numeral]
binders: {(lam x t M): x in M, (named b M): none, (tlam b M): b in M, (all b t): b in t, (rec b t): b in t}
types: {constants: [int, bool], syntax: {'t, b, u': [int, bool, (-> t t), (box t t), (all t), (rec t t)]}, variables: t}
judgments: {(has M t): 'M : t'}
typing:
  Var: {if: [(lookup x t)], then: (has x t)}
  Num: {then: (has n int)}
  True: {then: (has true bool)}
  Lam: {if: [(assume x t (has M t2))], then: (has (lam x t M) (-> t t2))}
  App: {if: [(has M (-> t1 t2)), (has N t1)], then: (has (app M N) t2)}
  Named: {if: [(has M b)], then: (has (named b M) b)}
  Tlam: {if: [(assume b2 int (has M t))], then: (has (tlam b2 M) t)}
  Tagged: {if: [(has M u)], then: (has (tagged u M) u)}
---
certcheck-calculus: 1
calculus: church-by-dots
extends: church
types: {constants: [nat], syntax: {'t, b, u': [..., nat]}, variables: t}
typing: {Nat: {then: (has n nat)}}
---
certcheck-calculus: 1
calculus: church-restated
extends: church
types: {constants: [nat], syntax: {'t, b, u': [int, bool, nat, (-> t t), (box t t), (all t), (rec t t)]}, variables: t}
judgments: {(has M t): 'M has t'}
typing: {Nat: {then: (has n nat)}}
---
certcheck-calculus: 1
calculus: church-rejudged
extends: church
types: {syntax: {'t, b, u': [int, bool, (-> t t), (box t t), (all t), (rec t t)]}, constants: [int, bool], variables: t}
judgments: {(is M t): 'M is t'}
typing: {Bool: {then: (is n bool)}}
---
# A narrower class of types, and a judgment about two terms and a type.
certcheck-calculus: 1
calculus: equality
syntax:
  M, N: [x, (eq M)]
  t: [(eq M)]
  x: [variable]
types:
  constants: [int]
  syntax: {t: [b, (-> t t)], b: [int, (list b), (list c)], c: [(-> b b)]}
  variables: t
judgments: {(has M t): 'M : t', (alike M N t): 'M ~ N : t'}
typing:
  Var: {if: [(lookup x t)], then: (has x t)}
  Eq: {if: [(has M b)], then: (has (eq M) int)}
inference:
  Alike: {if: [(has M t), (has N t)], then: (alike M N t)}
---
# Variables are the first class, and `any` is a class of its own.
certcheck-calculus: 1
calculus: unusual
syntax: {x: [variable], a: [variable], any: [numeral], M: [x, any, (lam x M), (mu a M), (box M)]}
binders: {(lam x M): x in M, (mu a M): a in M}
rules: {unbox: {from: (box any), to: any}}
---
# A type with a binder's name, a class of types that only a first argument has, and a binder that
# starts its template.
certcheck-calculus: 1
calculus: namesakes
syntax:
  M, N: [V, a, (fun x M), (app M N), (mu a M), (wrap M), (only M)]
  V: [x, (box x), (box a)]
  x: [variable]
  a: [variable]
binders: {(fun x M): x in M, (mu a M): a in M, (box x): none}
rules: {wrap: {if: [V = (box M)], from: (wrap M), to: V}}
types: {constants: [int, raw], syntax: {'t, x': [int, (-> w t)], w: [t, b], b: [raw]}, variables: t}
judgments: {(has M t): 'M : t'}
typing:
  Var: {if: [(lookup x t)], then: (has x t)}
  Fun: {if: [(assume x x (has M t))], then: (has (fun x M) (-> x t))}
  Only: {if: [(has M (-> b t))], then: (has (only M) t)}
notation: {(fun x M): x ⇒ M, (app M N): {as: M N, associates: left}}
