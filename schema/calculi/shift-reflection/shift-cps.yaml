certcheck-calculus: 1
calculus: shift-cps
about: shift/reset in continuation-passing style (Honda, Yamamoto and Asai 2023, figures 3 and 4)

# The paper indexes terms and continuations by Δ. Here Mk and Kk have Δ = k, Mid and Kid have
# Δ = •, and M and K have either. The variable k is the constant kvar, and λx. x is kid.
constants: [S, kvar, kid]
syntax:
  M: [Mk, Mid]
  Mk: [(ret Kk V), (app V W Kk), (reset Kk Mid), (shift c Mk Kk)]
  Mid: [(ret Kid V), (app V W Kid), (reset Kid Mid), (shift c Mk Kid)]
  V, W: [x, n, (lam x Mk), S]
  K, J: [Kk, Kid]
  Kk: [kvar, (klam x Mk)]
  Kid: [kid, (klam x Mid)]
  x, y, c: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
  (klam x M): x in M
  (shift c M K): c in M

functions:
  # M[K/k]: replaces the k that M's chain of continuations ends in.
  with-k:
    - (with-k kvar K) = K
    - (with-k (klam x M) K) = (klam x (with-k M K))
    - (with-k (ret J V) K) = (ret (with-k J K) V)
    - (with-k (app V W J) K) = (app V W (with-k J K))
    - (with-k (reset J M) K) = (reset (with-k J K) M)
    - (with-k (shift c M J) K) = (shift c M (with-k J K))

rules:
  beta.v: {from: (app (lam x M) V K), to: (with-k (subst M x V) K)}
  eta.v: {from: (lam x (app V x kvar)), to: V, where: [x not in V]}
  beta.let: {from: (ret (klam x M) V), to: (subst M x V)}
  eta.let: {from: (klam x (ret K x)), to: K, where: [x not in K]}
  beta.S:
    from: (reset K (app S W J))
    to: (reset K (app W (lam y (reset kvar (ret J y))) kid))
  beta.shift:
    from: (reset K (shift c M J))
    to: (reset K (app (lam c M) (lam y (reset kvar (ret J y))) kid))
  beta.R: {from: (reset K (ret kid V)), to: (ret K V)}
final: [V, (ret kvar V), (ret kid V)]

# (comp t1 t2 t3) is the type t3 under Δ : t1 → t2. (cont t1 t2 t3 t4) is t3 → t4 under the same.
types:
  constants: [int]
  syntax:
    t: [int, (fun t1 t2 t3 t4)]
    T: [t, (comp t1 t2 t3), (cont t1 t2 t3 t4)]
  variables: t
  notation:
    (fun t1 t2 t3 t4): t1 → (t2 → t3) → t4
    (comp t1 t2 t3): '[t1, t2] t3'
    (cont t1 t2 t3 t4): '[t1, t2] t3 ▷ t4'
  ascii: {→: '->', ▷: '|>'}
judgments:
  (has M T): 'M : T'
typing:
  TVar: {if: [(lookup x t)], then: (has x t)}
  TNum: {then: (has n int)}
  TFun:
    if: [(assume x t1 (has M (comp t2 t3 t4)))]
    then: (has (lam x M) (fun t1 t2 t3 t4))
  TShift:
    then: (has S (fun (fun (fun t1 t2 t3 t3) t4 t4 t5) t1 t2 t5))
  TVal:
    if: [(has V t1), (has K (cont t8 t9 t1 t2))]
    then: (has (ret K V) (comp t8 t9 t2))
  TApp:
    if: [(has V (fun t1 t2 t3 t4)), (has W t1), (has K (cont t8 t9 t2 t3))]
    then: (has (app V W K) (comp t8 t9 t4))
  TReset:
    if: [(has M (comp t1 t1 t2)), (has K (cont t8 t9 t2 t3))]
    then: (has (reset K M) (comp t8 t9 t3))
  TShiftForm:
    if: [(has (app S (lam c M) K) T)]
    then: (has (shift c M K) T)
  TKVar: {then: (has kvar (cont t2 t3 t2 t3))}
  TKId: {then: (has kid (cont t2 t2 t2 t2))}
  TKLet:
    if: [(assume x t2 (has M (comp t8 t9 t3)))]
    then: (has (klam x M) (cont t8 t9 t2 t3))

notation:
  (ret K V): K V
  (app V W K): V W K
  (reset K M): K M
  (shift c M K): (S c. M) K
  (lam x M): λx. λk. M
  (klam x M): λx. M
  kvar: k
  (with-k M K): M[K/k]
ascii: {λ: '\'}
