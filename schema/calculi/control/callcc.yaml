certcheck-calculus: 1
calculus: callcc
about: call/cc with first-class continuations and n-ary application (Harper, Duba and MacQueen 1993)

syntax:
  M, N, L: [V, (call M N ...), (callcc M), (throw M N), (minus M N), (times M N), (if-less M N L L)]
  V, W: [x, n, (lam x M), (cont x M)]
  x, y: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
  (cont x M): x in M
contexts:
  E: [hole, (call E M ...), (call V V ... E M ...), (callcc E), (throw E M), (throw V E),
      (minus E M), (minus V E), (times E M), (times V E), (if-less E M N L), (if-less V E N L)]

rules:
  beta.v: {in: E, from: (call (lam x M) V W ...), to: (call (subst M x V) W ...)}
  return: {in: E, from: (call V), to: V}
  callcc: {in: root, from: (plug E (callcc V)), to: (plug E (call V (cont y (plug E y))))}
  throw: {in: root, from: (plug E (throw (cont x M) V)), to: (subst M x V)}
  minus: {in: E, from: (minus n1 n2), to: (difference n1 n2)}
  times: {in: E, from: (times n1 n2), to: (product n1 n2)}
  less: {in: E, from: (if-less n1 n2 M N), to: M, where: [n1 < n2]}
  not-less: {in: E, from: (if-less n1 n2 M N), to: N, where: [n1 >= n2]}
final: [V]

types:
  constants: [nat]
  syntax:
    t, a: [nat, (-> t1 t2), (not t)]
  variables: t
  notation:
    (-> t1 t2): {as: t1 → t2, associates: right}
    (not t): ¬t
  ascii: {→: '->', ¬: '~'}
# A continuation gives the type a of the whole program.
judgments:
  (program M a): 'M : a'
  (has M t a): 'M : t [a]'
typing:
  Program: {if: [(has M a a)], then: (program M a)}
  Var: {if: [(lookup x t)], then: (has x t a)}
  Num: {then: (has n nat a)}
  Lam: {if: [(assume x t1 (has M t2 a))], then: (has (lam x M) (-> t1 t2) a)}
  Call0: {if: [(has M t a)], then: (has (call M) t a)}
  Call1: {if: [(has M (-> t1 t2) a), (has N t1 a)], then: (has (call M N) t2 a)}
  Calls: {if: [(has (call (call M N1) N2 L ...) t a)], then: (has (call M N1 N2 L ...) t a)}
  Cont: {if: [(assume x t (has M a a))], then: (has (cont x M) (not t) a)}
  Callcc: {if: [(has M (-> (not t) t) a)], then: (has (callcc M) t a)}
  Throw: {if: [(has M (not t1) a), (has N t1 a)], then: (has (throw M N) t2 a)}
  Minus: {if: [(has M nat a), (has N nat a)], then: (has (minus M N) nat a)}
  Times: {if: [(has M nat a), (has N nat a)], then: (has (times M N) nat a)}
  If:
    if: [(has M nat a), (has N nat a), (has L1 t a), (has L2 t a)]
    then: (has (if-less M N L1 L2) t a)

notation:
  (lam x M): λx. M
  (cont x M): κx. M
  (call M N ...): {as: M(N ...), associates: left}
  (callcc M): callcc M
  (throw M N): throw M to N
  (minus M N): {as: M − N, associates: left}
  (times M N): {as: M × N, associates: left}
  (if-less M N L1 L2): if M < N then L1 else L2
ascii: {λ: '\', κ: '^', −: '-', ×: '*'}
