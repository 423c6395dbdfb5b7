certcheck-calculus: 1
calculus: shift0-cps
about: shift0/reset0 with continuations and metacontinuations (the shift0 paper, figures 3 and 4)

# Classes that end in k have Δ = k, and those that end in id have Δ = •. The variables k and g are
# the constants kvar and gvar: `lam` binds both, and `klam` binds g. A body's index is Δ++Θ, as in
# figure 4; figure 3 prints it too narrowly.
constants: [S, S0, 'true', 'false', kvar, kid, gvar]
syntax:
  M: [Mk, Mid]
  Mk: [(ret Kk V gvar), (app V W Kk gvar), (ret Kid V Gk), (app V W Kid Gk)]
  Mid: [(ret Kid V gvar), (app V W Kid gvar), (ret Kid V Gid), (app V W Kid Gid)]
  V, W: [x, n, b, S, S0, (lam x Mk)]
  K, J: [Kk, Kid]
  Kk: [kvar, (klam x Mk)]
  Kid: [kid, (klam x Mid)]
  G: [gvar, H]
  H: [Gk, Gid]
  Gk: [(cons Kk gvar), (cons Kid Gk)]
  Gid: [(cons Kid gvar), (cons Kid Gid)]
  b: ['true', 'false']
  x, y: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
  (klam x M): x in M

functions:
  # M[K/k]: k is at the end of the last continuation.
  with-k:
    - (with-k kvar K) = K
    - (with-k (klam x M) K) = (klam x (with-k M K))
    - (with-k (ret J V gvar) K) = (ret (with-k J K) V gvar)
    - (with-k (ret J V H) K) = (ret J V (with-k H K))
    - (with-k (app V W J gvar) K) = (app V W (with-k J K) gvar)
    - (with-k (app V W J H) K) = (app V W J (with-k H K))
    - (with-k (cons J gvar) K) = (cons (with-k J K) gvar)
    - (with-k (cons J H) K) = (cons J (with-k H K))
  # M[G/g]: every continuation binds its own g, so only the metacontinuation's end is free.
  with-g:
    - (with-g gvar G) = G
    - (with-g (cons K G1) G) = (cons K (with-g G1 G))
    - (with-g (ret K V G1) G) = (ret K V (with-g G1 G))
    - (with-g (app V W K G1) G) = (app V W K (with-g G1 G))

rules:
  beta.v: {from: (app (lam x M) V K G), to: (with-g (with-k (subst M x V) K) G)}
  eta.v: {from: (lam x (app V x kvar gvar)), to: V, where: [x not in V]}
  beta.let: {from: (ret (klam x M) V G), to: (with-g (subst M x V) G)}
  eta.let: {from: (klam x (ret K x gvar)), to: K, where: [x not in K]}
  beta.S:
    from: (app S W Kid G)
    to: (app W (lam y (ret Kid y (cons kvar gvar))) kid G)
  beta.S0:
    from: (app S0 W Kid (cons K G))
    to: (app W (lam y (ret Kid y (cons kvar gvar))) K G)
  beta.R: {from: (ret kid V (cons K G)), to: (ret K V G)}
final: [V, (ret kvar V gvar), (ret kid V gvar)]

# d is a continuation's type τ → σ → α.
# (comp t s_a t_a s_b t_b) is the type β under Δ : τ → σα → α and g : σβ.
# (under d1 d2) is a continuation's type d2 under Δ : d1.
# (meta d s1 s2) is a metacontinuation's type σ2 under Δ : d and g : σ1.
types:
  constants: [int, bool, nil]
  syntax:
    t: [int, bool, (fun t1 t2 s1 t3 s2 t4)]
    s: [nil, (cons t1 s1 t2 s2)]
    d: [(cont t1 s t2)]
    T: [t, (comp t s1 t1 s2 t2), (under d1 d2), (meta d s1 s2)]
  variables: t
  notation:
    (fun t1 t2 sa ta sb tb): t1 → (t2 → sa → ta) → sb → tb
    (cons t1 s1 t2 s2): '(t1 → s1 → t2) :: s2'
    (cont t1 s t2): t1 ⇒ s ⇒ t2
    (comp t sa ta sb tb): '[t → sa → ta, sb] tb'
    (under d1 d2): '[d1] d2'
    (meta d s1 s2): '[d; s1] s2'
    nil: '[]'
  ascii: {→: '->', ⇒: '=>'}
judgments:
  (has M T): 'M : T'
  (id-cont-type t1 s t2): id-cont-type(t1, s, t2)
typing:
  TVar: {if: [(lookup x t)], then: (has x t)}
  TNum: {then: (has n int)}
  TBol: {then: (has b bool)}
  TFun:
    if: [(assume x t1 (has M (comp t2 s_a t_a s_b t_b)))]
    then: (has (lam x M) (fun t1 t2 s_a t_a s_b t_b))
  # Figure 4 has σ2 where these two have the first s1.
  TShift:
    if: [(id-cont-type t_g s_id t_g')]
    then: >-
      (has S (fun (fun (fun t t1 s1 t2 s2 t_a) t_g s_id t_g' s_b t_b)
                  t (cons t1 s1 t2 s2) t_a s_b t_b))
  TShift0:
    then: >-
      (has S0 (fun (fun (fun t t1 s1 t2 s2 t_a) t0 s0 t0' s0' t_b)
                   t (cons t1 s1 t2 s2) t_a (cons t0 s0 t0' s0') t_b))
  # Δ++Θ: with Θ = g, Δ is the continuation's; otherwise it is the metacontinuation's.
  TVal:
    if: [(has V t), (has K (under (cont t1 s1 t2) (cont t s t_a)))]
    then: (has (ret K V gvar) (comp t1 s1 t2 s t_a))
  TValCons:
    if: [(has V t), (has K (under d (cont t s t_a))), (has H (meta (cont t1 s1 t2) s' s))]
    then: (has (ret K V H) (comp t1 s1 t2 s' t_a))
  TApp:
    if:
      - (has V (fun t3 t4 s_a t_a s_b t_b))
      - (has W t3)
      - (has K (under (cont t1 s1 t2) (cont t4 s_a t_a)))
    then: (has (app V W K gvar) (comp t1 s1 t2 s_b t_b))
  TAppCons:
    if:
      - (has V (fun t3 t4 s_a t_a s_b t_b))
      - (has W t3)
      - (has K (under d (cont t4 s_a t_a)))
      - (has H (meta (cont t1 s1 t2) s s_b))
    then: (has (app V W K H) (comp t1 s1 t2 s t_b))
  TKVar: {then: (has kvar (under d d))}
  TKId:
    if: [(id-cont-type t s t')]
    then: (has kid (under (cont t s t') (cont t s t')))
  TKLet:
    if: [(assume x t (has M (comp t1 s1 t2 s_a t_a)))]
    then: (has (klam x M) (under (cont t1 s1 t2) (cont t s_a t_a)))
  TGVar: {then: (has gvar (meta d s s))}
  TGLast:
    if: [(has K (under d (cont t1 s1 t2)))]
    then: (has (cons K gvar) (meta d s (cons t1 s1 t2 s)))
  TGCons:
    if: [(has K (under d' (cont t1 s1 t2))), (has H (meta d s s'))]
    then: (has (cons K H) (meta d s (cons t1 s1 t2 s')))
  IdEmpty: {then: (id-cont-type t nil t)}
  IdCons: {then: (id-cont-type t (cons t s t' s) t')}

notation:
  (ret K V G): K V G
  (app V W K G): V W K G
  (lam x M): λx. λk. λg. M
  (klam x M): λx. λg. M
  (cons K G): {as: 'K :: G', associates: right}
  kvar: k
  gvar: g
  S0: S₀
  (with-k M K): M[K/k]
  (with-g M G): M[G/g]
ascii: {λ: '\', S₀: S0}
