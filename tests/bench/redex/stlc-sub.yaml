certcheck-calculus: 1
calculus: redex-stlc-sub
about: the simply typed calculus with lists, whose variables are numbers and whose substitution is its own

constants: [cons, nil, hd, tl, plus, error, int]
syntax:
  M, N: [(var i), V, (app M N), error]
  V, W: [n, cons, nil, hd, tl, plus, (lam i T M), (app cons V), (app plus V), (app (app cons V) W)]
  T, U: [int, (list T), (-> T U)]
  G: [(env B ...)]
  B: [(bind i T)]
  n, i, j: [numeral]
contexts:
  E: [hole, (app E M), (app V E)]

functions:
  put:
    - (put (var i) i V) = V
    - (put (lam i T M) i V) = (lam i T M)
    - (put (lam j T M) i V) = (under (sum 1 (sum (sum i j) (names M))) (lam j T M) i V)
    - (put (app M N) i V) = (app (put M i V) (put N i V))
    - (put M i V) = M
  under:
    - (under n (lam j T M) i V) = (lam n T (put (rename M j n) i V))
  rename:
    - (rename (var i) i j) = (var j)
    - (rename (lam i T M) i j) = (lam j T (rename M i j))
    - (rename (lam n T M) i j) = (lam n T (rename M i j))
    - (rename (app M N) i j) = (app (rename M i j) (rename N i j))
    - (rename M i j) = M
  # No name in the term is larger.
  names:
    - (names (var i)) = i
    - (names (lam i T M)) = (sum i (names M))
    - (names (app M N)) = (sum (names M) (names N))
    - (names M) = 0
rules:
  beta: {in: E, from: (app (lam i T M) V), to: (put M i V)}
  hd: {in: E, from: (app hd (app (app cons V) W)), to: V}
  tl: {in: E, from: (app tl (app (app cons V) W)), to: W}
  plus: {in: E, from: (app (app plus n1) n2), to: (sum n1 n2)}
  hd.nil: {in: root, from: (plug E (app hd nil)), to: error}
  tl.nil: {in: root, from: (plug E (app tl nil)), to: error}
final: [V, error]

judgments:
  (program M T): 'M : T'
  (has M G T): 'G ⊢ M : T'
  (finds G i T): G(i) = T
typing:
  Program: {if: [(has M (env) T)], then: (program M T)}
  Error: {then: (program error T)}
  Var: {if: [(finds G i T)], then: (has (var i) G T)}
  Lam: {if: [(has M (env (bind i T) B ...) U)], then: (has (lam i T M) (env B ...) (-> T U))}
  App: {if: [(has M G (-> T U)), (has N G T)], then: (has (app M N) G U)}
  Num: {then: (has n G int)}
  Nil: {then: (has nil G (list int))}
  Cons: {then: (has cons G (-> int (-> (list int) (list int))))}
  Hd: {then: (has hd G (-> (list int) int))}
  Tl: {then: (has tl G (-> (list int) (list int)))}
  Plus: {then: (has plus G (-> int (-> int int)))}
inference:
  Here: {then: (finds (env (bind i T) B ...) i T)}
  There: {if: [(finds (env B ...) i T), i != j], then: (finds (env (bind j U) B ...) i T)}

notation:
  (var i): '#i'
  (lam i T M): 'λi:T. M'
  (app M N): {as: M N, associates: left}
  (-> T U): {as: T → U, associates: right}
  (list T): '[T]'
---
certcheck-calculus: 1
calculus: redex-binders
about: the same without types, and with real binders

constants: [cons, nil, hd, tl, plus, error, none]
syntax:
  M, N: [x, V, (app M N), error]
  V, W: [n, cons, nil, hd, tl, plus, (lam x M), (app cons V), (app plus V), (app (app cons V) W)]
  R: [none, (entry n M R)]
  x: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
contexts:
  E: [hole, (app E M), (app V E)]
rules:
  beta: {in: E, from: (app (lam x M) V), to: (subst M x V)}
  hd: {in: E, from: (app hd (app (app cons V) W)), to: V}
  tl: {in: E, from: (app tl (app (app cons V) W)), to: W}
  plus: {in: E, from: (app (app plus n1) n2), to: (sum n1 n2)}
  hd.nil: {in: root, from: (plug E (app hd nil)), to: error}
  tl.nil: {in: root, from: (plug E (app tl nil)), to: error}
---
certcheck-calculus: 1
translations:
  redex-bind: {from: redex-stlc-sub, to: redex-binders, of: M, is: (bound M none)}
functions:
  bound:
    takes: [redex-stlc-sub, redex-binders]
    gives: redex-binders
    clauses:
      - (bound (var n) (entry n M R)) = M
      - (bound (var i) (entry n M R)) = (bound (var i) R)
      - (bound (lam n T M) R) = (lam x (bound M (entry n x R)))
      - (bound (app M N) R) = (app (bound M R) (bound N R))
      - (bound n R) = n
      - (bound cons R) = cons
      - (bound nil R) = nil
      - (bound hd R) = hd
      - (bound tl R) = tl
      - (bound plus R) = plus
      - (bound error R) = error
