certcheck-calculus: 1
calculus: redex-stlc
about: the simply typed calculus with lists of numbers, and its environments written out

constants: [cons, nil, hd, tl, plus, error, int]
syntax:
  M, N: [x, V, (app M N), error]
  V, W: [n, cons, nil, hd, tl, plus, (lam x T M), (app cons V), (app plus V), (app (app cons V) W)]
  T, U: [int, (list T), (-> T U)]
  G: [(env B ...)]
  B: [(bind x T)]
  x, y: [variable]
  n: [numeral]
binders:
  (lam x T M): x in M
  (bind x T): none
contexts:
  E: [hole, (app E M), (app V E)]

rules:
  beta: {in: E, from: (app (lam x T M) V), to: (subst M x V)}
  hd: {in: E, from: (app hd (app (app cons V) W)), to: V}
  tl: {in: E, from: (app tl (app (app cons V) W)), to: W}
  plus: {in: E, from: (app (app plus n1) n2), to: (sum n1 n2)}
  hd.nil: {in: root, from: (plug E (app hd nil)), to: error}
  tl.nil: {in: root, from: (plug E (app tl nil)), to: error}
final: [V, error]

judgments:
  (program M T): 'M : T'
  (has M G T): 'G ⊢ M : T'
  (finds G x T): G(x) = T
typing:
  Program: {if: [(has M (env) T)], then: (program M T)}
  Error: {then: (program error T)}
  Var: {if: [(finds G x T)], then: (has x G T)}
  Lam: {if: [(has M (env (bind x T) B ...) U)], then: (has (lam x T M) (env B ...) (-> T U))}
  App: {if: [(has M G (-> T U)), (has N G T)], then: (has (app M N) G U)}
  Num: {then: (has n G int)}
  Nil: {then: (has nil G (list int))}
  Cons: {then: (has cons G (-> int (-> (list int) (list int))))}
  Hd: {then: (has hd G (-> (list int) int))}
  Tl: {then: (has tl G (-> (list int) (list int)))}
  Plus: {then: (has plus G (-> int (-> int int)))}
inference:
  Here: {then: (finds (env (bind x T) B ...) x T)}
  There: {if: [(finds (env B ...) x T), x != y], then: (finds (env (bind y U) B ...) x T)}

notation:
  (lam x T M): 'λx:T. M'
  (app M N): {as: M N, associates: left}
  (-> T U): {as: T → U, associates: right}
  (list T): '[T]'
