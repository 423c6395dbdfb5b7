certcheck-calculus: 1
calculus: redex-poly-stlc
about: the simply typed calculus with polymorphic constants, which are instantiated explicitly

constants: [cons, nil, hd, tl, map, plus, error, int]
syntax:
  M, N: [x, V, (app M N), error]
  V, W: [n, plus, (at C T), (at2 map T U), (lam x T M), (app plus V), (app (at2 map T U) V),
         (app (at cons T) V), (app (app (at cons T) V) W)]
  C: [cons, nil, hd, tl]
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
  hd: {in: E, from: (app (at hd T) (app (app (at cons T) V) W)), to: V}
  tl: {in: E, from: (app (at tl T) (app (app (at cons T) V) W)), to: W}
  map.nil: {in: E, from: (app (app (at2 map T U) V) (at nil T)), to: (at nil U)}
  map.cons:
    in: E
    from: (app (app (at2 map T U) V) (app (app (at cons T) W1) W2))
    to: (app (app (at cons U) (app V W1)) (app (app (at2 map T U) V) W2))
  plus: {in: E, from: (app (app plus n1) n2), to: (sum n1 n2)}
  hd.nil: {in: root, from: (plug E (app (at hd T) (at nil T))), to: error}
  tl.nil: {in: root, from: (plug E (app (at tl T) (at nil T))), to: error}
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
  Nil: {then: (has (at nil T) G (list T))}
  Cons: {then: (has (at cons T) G (-> T (-> (list T) (list T))))}
  Hd: {then: (has (at hd T) G (-> (list T) T))}
  Tl: {then: (has (at tl T) G (-> (list T) (list T)))}
  Map: {then: (has (at2 map T U) G (-> (-> T U) (-> (list T) (list U))))}
  Plus: {then: (has plus G (-> int (-> int int)))}
inference:
  Here: {then: (finds (env (bind x T) B ...) x T)}
  There: {if: [(finds (env B ...) x T), x != y], then: (finds (env (bind y U) B ...) x T)}

notation:
  (lam x T M): 'λx:T. M'
  (app M N): {as: M N, associates: left}
  (at C T): ⟨C; T⟩
  (at2 C T U): ⟨C; T; U⟩
  (-> T U): {as: T → U, associates: right}
  (list T): '[T]'
