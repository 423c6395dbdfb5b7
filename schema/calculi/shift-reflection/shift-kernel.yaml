certcheck-calculus: 1
calculus: shift-kernel
about: shift/reset in A-normal form (Honda, Yamamoto and Asai 2023, figures 5 and 6)

# The paper indexes terms and contexts by Δ. Here Mk and Kk have Δ = k, Mid and Kid have Δ = •,
# and M and K have either.
constants: [S, hole-k, hole-id]
syntax:
  M: [Mk, Mid]
  Mk: [(ret Kk V), (call Kk V W), (reset Kk Mid), (shift Kk c Mk)]
  Mid: [(ret Kid V), (call Kid V W), (reset Kid Mid), (shift Kid c Mk)]
  V, W: [x, n, (lam x Mk), S]
  K, J: [Kk, Kid]
  Kk: [hole-k, (let x Mk)]
  Kid: [hole-id, (let x Mid)]
  x, y, c: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
  (let x M): x in M
  (shift K c M): c in M

functions:
  # M[K/k]: replaces the hole that M's chain of contexts ends in.
  with-k:
    - (with-k hole-k K) = K
    - (with-k (let x M) K) = (let x (with-k M K))
    - (with-k (ret J V) K) = (ret (with-k J K) V)
    - (with-k (call J V W) K) = (call (with-k J K) V W)
    - (with-k (reset J M) K) = (reset (with-k J K) M)
    - (with-k (shift J c M) K) = (shift (with-k J K) c M)

rules:
  beta.v: {from: (call K (lam x M) V), to: (with-k (subst M x V) K)}
  eta.v: {from: (lam x (call hole-k V x)), to: V, where: [x not in V]}
  beta.let: {from: (ret (let x M) V), to: (subst M x V)}
  eta.let: {from: (let x (ret K x)), to: K, where: [x not in K]}
  beta.S:
    from: (reset K (call J S W))
    to: (reset K (call hole-id W (lam y (reset hole-k (ret J y)))))
  beta.shift:
    from: (reset K (shift J c M))
    to: (reset K (call hole-id (lam c M) (lam y (reset hole-k (ret J y)))))
  # Figure 5 has lost this rule's reset.
  beta.R: {from: (reset K (ret hole-id V)), to: (ret K V)}
final: [V, (ret hole-k V), (ret hole-id V)]

# (comp t1 t2 t3) is the type t3 under Δ : t1 → t2. (cont t1 t2 t3 t4) is t3 → t4 under the same.
types:
  constants: [int]
  syntax:
    t: [int, (fun t1 t2 t3 t4)]
    T: [t, (comp t1 t2 t3), (cont t1 t2 t3 t4)]
  variables: t
  notation:
    (fun t1 t2 t3 t4): t1 → t2 @[t3, t4]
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
    then: (has (call K V W) (comp t8 t9 t4))
  TReset:
    if: [(has M (comp t1 t1 t2)), (has K (cont t8 t9 t2 t3))]
    then: (has (reset K M) (comp t8 t9 t3))
  TShiftForm:
    if: [(has (call K S (lam c M)) T)]
    then: (has (shift K c M) T)
  TKVar: {then: (has hole-k (cont t2 t3 t2 t3))}
  TKId: {then: (has hole-id (cont t2 t2 t2 t2))}
  TKLet:
    if: [(assume x t2 (has M (comp t8 t9 t3)))]
    then: (has (let x M) (cont t8 t9 t2 t3))

notation:
  (ret K V): K[V]
  (call K V W): K[V W]
  (reset K M): K[⟨M⟩]
  (shift K c M): K[S c. M]
  (lam x M): λx. M
  (let x M): let x = [] in M
  hole-k: '[]ₖ'
  hole-id: '[]•'
  (with-k M K): M[K/k]
ascii: {λ: '\', ⟨: '<', ⟩: '>', ₖ: _k, •: _id}
